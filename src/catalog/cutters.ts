import { coneHeight } from "../engine/cutter.ts";
import { clamp, interpolate, MM_PER_INCH } from "../engine/math.ts";
import type { Curve, Shape, Tool } from "../engine/types.ts";

const inches = (...sizes: number[]): number[] => sizes.map((size) => Number((size * MM_PER_INCH).toFixed(5)));

const END_MILL_SIZES = {
  in: inches(1 / 32, 1 / 16, 1 / 8, 3 / 16, 1 / 4, 3 / 8, 1 / 2),
  mm: [1, 2, 3, 4, 6, 8, 10],
};

/** The diameters that shops sell, in mm, by the system that they are sold in. */
export const COMMON_SIZES: Record<Shape, { in: number[]; mm: number[] }> = {
  flat: END_MILL_SIZES,
  bull: END_MILL_SIZES,
  ball: END_MILL_SIZES,
  "tapered-ball": { in: inches(1 / 32, 1 / 16, 1 / 8), mm: [0.5, 1, 2] },
  v: { in: inches(1 / 8, 1 / 4, 1 / 2, 3 / 4), mm: [6, 12, 16, 20] },
  surfacing: { in: inches(3 / 4, 1, 1.5, 2), mm: [16, 22, 30, 40] },
  face: { in: inches(1, 1.5, 2), mm: [25, 40, 50] },
};

/** Typical lengths, estimated from the cutters in Carbide 3D's and Makera's libraries. */
const FLUTE_LENGTH: Curve = [
  [0, 0],
  [1, 3],
  [1.5875, 6.35],
  [3.175, 12.7],
  [6.35, 19.05],
  [12.7, 25.4],
  [25.4, 38.1],
];
const SHANK_SHOWING_MM = 6.35;

const USUAL: Record<Shape, { diameterMm: number; flutes: number; angleDeg?: number }> = {
  flat: { diameterMm: 6.35, flutes: 2 },
  bull: { diameterMm: 6.35, flutes: 2 },
  ball: { diameterMm: 3.175, flutes: 2 },
  "tapered-ball": { diameterMm: 1.5875, flutes: 2, angleDeg: 7 },
  v: { diameterMm: 12.7, flutes: 2, angleDeg: 60 },
  surfacing: { diameterMm: 25.4, flutes: 3 },
  face: { diameterMm: 38.1, flutes: 3 },
};

function typicalShank(shape: Shape, diameterMm: number): number {
  if (shape === "v" || shape === "surfacing") return diameterMm > 32 ? 12.7 : clamp(diameterMm, 3.175, 6.35);
  if (shape === "face") return Math.min(diameterMm, 19.05);
  if (shape === "tapered-ball") return Math.max(diameterMm, diameterMm < 1.5 ? 3.175 : 6.35);
  return Math.max(diameterMm, 3.175);
}

function typicalFluteLength(tool: Tool): number {
  if (tool.shape === "v") return coneHeight(tool);
  if (tool.shape === "surfacing" || tool.shape === "face") return 6.35;
  if (tool.shape === "tapered-ball") return tool.shankMm > 4 ? 25.4 : 15;
  return interpolate(FLUTE_LENGTH, tool.diameterMm);
}

const toHundredth = (mm: number): number => Math.max(0.01, Math.round(mm * 100) / 100);

export function withoutBlanks<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

/** A whole cutter from what is known of it, with typical values for the rest. */
export function completeTool(known: Partial<Tool>): Tool {
  const given = withoutBlanks(known);
  const shape = given.shape ?? "flat";
  const diameterMm = given.diameterMm ?? USUAL[shape].diameterMm;
  const tool: Tool = {
    shape,
    substrate: "carbide",
    ...USUAL[shape],
    ...(shape === "bull" && { cornerRadiusMm: toHundredth(diameterMm / 8) }),
    shankMm: typicalShank(shape, diameterMm),
    fluteLengthMm: 0,
    stickoutMm: 0,
    ...given,
  };
  tool.fluteLengthMm ||= Math.min(
    toHundredth(typicalFluteLength(tool)),
    given.stickoutMm ?? Number.POSITIVE_INFINITY,
  );
  const shortest = shape === "surfacing" || shape === "face" ? 25.4 : 15;
  tool.stickoutMm ||= toHundredth(Math.max(shortest, tool.fluteLengthMm + SHANK_SHOWING_MM));
  return tool;
}
