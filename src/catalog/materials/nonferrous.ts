import type { Material } from "../../engine/types.ts";
import { endMillChips, feetPerMinute, horsepowerK, kienzle, MEASURED } from "./tables.ts";

const SOURCE = "Machinery's Handbook; Cutting Tool Express; Makera";
const METAL = { family: "metal", chipGroup: "hard", estimates: [] } as const;

const aluminum: Material = {
  ...METAL,
  id: "aluminum-6061",
  name: "Aluminum 6061",
  keywords: "aluminium alu 6082 metal",
  unitPower: horsepowerK(0.3),
  thinChip: MEASURED.aluminum6061,
  surfaceSpeed: { carbide: feetPerMinute(800, 1300), hss: feetPerMinute(600, 800) },
  toolmakerChip: endMillChips(0.0005, 0.002, 0.004, 0.006, 0.008),
  desktopChipMm: 0.042,
  hazard: "Chips that stay in the cut weld to the cutter: use air or a little lubricant.",
  source: `${SOURCE}; Newson Tool; cactode/ammp`,
};

const brass: Material = {
  ...METAL,
  id: "brass",
  name: "Brass",
  keywords: "c360 free cutting metal",
  unitPower: horsepowerK(0.4),
  thinChip: MEASURED.brass,
  surfaceSpeed: { carbide: feetPerMinute(250, 1200), hss: feetPerMinute(148, 300) },
  toolmakerChip: endMillChips(0.001, 0.002, 0.003, 0.004, 0.005),
  desktopChipMm: 0.025,
  hazard: "Its chips are needles and often hold lead: wear glasses and wash your hands.",
  source: `${SOURCE}; Carbide 3D; Mechanical Engineer's Data Handbook; Newson Tool; cactode/ammp`,
};

export const nonferrous: readonly Material[] = [
  aluminum,
  brass,
  {
    ...METAL,
    id: "copper",
    name: "Copper",
    keywords: "metal",
    unitPower: horsepowerK(0.5),
    thinChip: kienzle(700, 0.27),
    surfaceSpeed: { carbide: feetPerMinute(400, 800), hss: feetPerMinute(150, 197) },
    toolmakerChip: endMillChips(0.001, 0.002, 0.002, 0.004, 0.006),
    desktopChipMm: 0.025,
    hazard: "It is gummy and grabs: use a sharp cutter and lubricant.",
    source: `${SOURCE}; Iscar; Mechanical Engineer's Data Handbook`,
    estimates: ["lowest HSS speed"],
  },
];
