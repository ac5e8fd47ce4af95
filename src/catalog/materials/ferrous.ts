import type { Material } from "../../engine/types.ts";
import { endMillChips, feetPerMinute, horsepowerK, MEASURED } from "./tables.ts";

const SOURCE = "Machinery's Handbook; Cutting Tool Express; Newson Tool";

const TOUGH = {
  family: "metal",
  chipGroup: "hard",
  tough: true,
  hazard: "Its chips are hot and sharp: keep them out of wood dust and the vacuum.",
  source: `${SOURCE}; cactode/ammp`,
  estimates: [],
} as const;

const mildSteel: Material = {
  ...TOUGH,
  id: "steel-mild",
  name: "Mild steel",
  keywords: "1018 a36 low carbon 150 hb brinell metal",
  unitPower: horsepowerK(1.4),
  thinChip: MEASURED.mildSteel,
  surfaceSpeed: { carbide: feetPerMinute(250, 400), hss: feetPerMinute(75, 90) },
  toolmakerChip: endMillChips(0.0005, 0.001, 0.003, 0.005, 0.007),
};

const alloySteel: Material = {
  ...TOUGH,
  id: "steel-4140",
  name: "Steel 4140, to 300 HB",
  keywords: "alloy chromoly 1045 medium carbon brinell metal",
  unitPower: horsepowerK(1.7),
  thinChip: MEASURED.steel4140,
  surfaceSpeed: { carbide: feetPerMinute(125, 300), hss: feetPerMinute(50, 70) },
  toolmakerChip: endMillChips(0.0006, 0.0015, 0.002, 0.004, 0.005),
};

const stainless: Material = {
  ...TOUGH,
  id: "stainless-304",
  name: "Stainless 304",
  keywords: "steel 316 inox austenitic metal",
  unitPower: horsepowerK(1.7),
  thinChip: MEASURED.stainless304,
  surfaceSpeed: { carbide: feetPerMinute(60, 250), hss: feetPerMinute(55, 75) },
  toolmakerChip: endMillChips(0.0002, 0.0005, 0.001, 0.003, 0.005),
  hazard: "It hardens if the cutter rubs or pauses: keep feeding, and use coolant.",
};

export const ferrous: readonly Material[] = [mildSteel, alloySteel, stainless];
