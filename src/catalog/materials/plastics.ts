import type { Material } from "../../engine/types.ts";
import { feetPerMinute, horsepowerK, MEASURED, routerBitChips } from "./tables.ts";

const SOURCE = "Shapeoko CNC A to Z; AST Tooling; Cutting Tool Express";
const GUESSED = ["power", "HSS speed"];

type Base = Omit<Material, "id" | "name">;

/** Cuts as polycarbonate was measured to. */
const HARD: Base = {
  family: "plastic",
  chipGroup: "medium",
  unitPower: horsepowerK(1 / 10),
  thinChip: MEASURED.polycarbonate,
  surfaceSpeed: { carbide: feetPerMinute(800, 1600), hss: feetPerMinute(300, 500) },
  toolmakerChip: routerBitChips(0.004, 0.008, 0.01, 0.013),
  desktopChipMm: 0.1,
  hazard: "Melted plastic can wrap the cutter and snap it: keep the chips clear.",
  source: SOURCE,
  estimates: GUESSED,
};

/** Cuts as UHMW was measured to. */
const SOFT: Base = {
  ...HARD,
  chipGroup: "soft",
  unitPower: horsepowerK(1 / 20),
  thinChip: MEASURED.uhmw,
  toolmakerChip: routerBitChips(0.005, 0.009, 0.011, 0.014),
};

const MEASURED_HERE = { source: `${SOURCE}; cactode/ammp`, estimates: ["HSS speed"] };

export const plastics: readonly Material[] = [
  {
    ...HARD,
    id: "acrylic",
    name: "Acrylic",
    keywords: "plexiglass plexiglas perspex lucite pmma cast plastic",
  },
  {
    ...HARD,
    ...MEASURED_HERE,
    id: "polycarbonate",
    name: "Polycarbonate",
    keywords: "lexan makrolon pc plastic",
  },
  {
    ...HARD,
    id: "acetal",
    name: "Acetal",
    keywords: "delrin pom plastic",
    hazard: "Overheated, it gives off formaldehyde, and it burns with a nearly invisible flame.",
  },
  { ...SOFT, id: "hdpe", name: "HDPE", keywords: "polyethylene cutting board starboard plastic" },
  { ...SOFT, ...MEASURED_HERE, id: "uhmw", name: "UHMW", keywords: "polyethylene plastic" },
];
