import { MM_PER_INCH } from "./math.ts";
import type { Job, Range } from "./types.ts";

/** V-bits and surfacing bits follow a known good feed instead of a chipload table. */
export interface FeedRecipe {
  /** Feed per revolution, so that rpm and feed scale together on a slower spindle. */
  perRev: Range & { usual: number };
}

export const RECIPE_RPM = 18_000;
/** Makera publishes its engraving presets at this speed. */
const MAKERA_RPM = 12_000;

function atRpm(rpm: number, low: number, usual: number, high: number): FeedRecipe {
  return { perRev: { low: low / rpm, usual: usual / rpm, high: high / rpm } };
}

function inchesPerMinute(low: number, usual: number, high: number): FeedRecipe {
  return atRpm(RECIPE_RPM / MM_PER_INCH, low, usual, high);
}

/** Wood and surfacing: Shapeoko CNC A to Z. Other materials: Makera's presets. Steel: an estimate. */
export function recipeFor({ tool, material }: Job): FeedRecipe | undefined {
  if (tool.shape === "surfacing" && material.family !== "metal") return inchesPerMinute(80, 90, 100);
  if (tool.shape !== "v") return undefined;
  if (material.family === "wood") return inchesPerMinute(30, material.chipGroup === "hard" ? 40 : 50, 60);
  if (material.family === "plastic") return atRpm(MAKERA_RPM, 700, 1000, 1200);
  return material.tough ? atRpm(MAKERA_RPM, 80, 120, 200) : atRpm(MAKERA_RPM, 200, 300, 600);
}
