import { exceeds, RAD_PER_DEG } from "./math.ts";
import type { Job, Operation, Reach, Shape, Tool } from "./types.ts";

const DEFAULT_V_ANGLE_DEG = 60;
const DEFAULT_HELIX_DEG = 30;

/** The operations that suit each shape, the usual one first. */
export const OPERATIONS_FOR: Record<Shape, readonly [Operation, ...Operation[]]> = {
  flat: ["pocket", "slot", "adaptive", "finish", "surface"],
  bull: ["pocket", "slot", "adaptive", "finish", "contour3d", "surface"],
  ball: ["contour3d", "slot"],
  "tapered-ball": ["contour3d"],
  v: ["vcarve"],
  surfacing: ["surface"],
  face: ["surface"],
};

/** The operation wanted, if the shape suits it, or else the shape's usual one. */
export function suitedOperation(shape: Shape, wanted: Operation): Operation {
  return OPERATIONS_FOR[shape].includes(wanted) ? wanted : OPERATIONS_FOR[shape][0];
}

/** Whether the stepover is a choice. A slot is as wide as its cutter, and a groove as its depth makes it. */
export function hasStepover(operation: Operation): boolean {
  return operation !== "slot" && operation !== "vcarve";
}

/** What the cutter really does: a V-bit always cuts a groove, and nothing else can. */
export function workingOperation({ tool, operation }: Job): Operation {
  if (tool.shape === "v") return "vcarve";
  return operation === "vcarve" ? "slot" : operation;
}

export function cornerRadius(tool: Tool): number {
  if (tool.shape === "ball" || tool.shape === "tapered-ball") return tool.diameterMm / 2;
  return tool.shape === "bull" ? (tool.cornerRadiusMm ?? 0) : 0;
}

/** How much the diameter grows for each mm up from the tip: 2 tan(angle/2). */
export function taperSlope(tool: Tool): number {
  if (tool.shape !== "v" && tool.shape !== "tapered-ball") return 0;
  const angleDeg = tool.angleDeg ?? (tool.shape === "v" ? DEFAULT_V_ANGLE_DEG : 0);
  return 2 * Math.tan((angleDeg * RAD_PER_DEG) / 2);
}

export function helixAngleDeg(tool: Tool): number {
  const straight = tool.fluteStyle === "straight" || tool.shape === "v" || tool.shape === "surfacing";
  return tool.helixDeg ?? (straight ? 0 : DEFAULT_HELIX_DEG);
}

/** The diameter at which a ball cuts at this depth: 2√(R² − (R − ap)²), and 2R from ap = R up. */
export function ballDiameterAt(radiusMm: number, docMm: number): number {
  return docMm >= radiusMm ? 2 * radiusMm : 2 * Math.sqrt(docMm * (2 * radiusMm - docMm));
}

/** The width of a V groove at the surface: tip + 2 ap tan(angle/2), up to the full diameter. */
export function grooveWidth(tool: Tool, docMm: number): number {
  return Math.min(tool.diameterMm, (tool.tipMm ?? 0) + docMm * taperSlope(tool));
}

/** The depth at which a V-bit reaches its full diameter. */
export function coneHeight(tool: Tool): number {
  return (tool.diameterMm - (tool.tipMm ?? 0)) / taperSlope(tool);
}

/** A V groove's cross-section divided by its depth, so that width × depth × feed is the removal rate. */
export function meanGrooveWidth(tool: Tool, docMm: number): number {
  const inCone = Math.min(1, coneHeight(tool) / docMm);
  return (inCone * ((tool.tipMm ?? 0) + grooveWidth(tool, docMm))) / 2 + (1 - inCone) * tool.diameterMm;
}

/** The widest diameter that touches the stock. It sets surface speed and thinning. */
export function effectiveDiameter(tool: Tool, docMm: number): number {
  if (tool.shape === "v") return grooveWidth(tool, docMm);
  const radius = cornerRadius(tool);
  return tool.diameterMm - 2 * radius + ballDiameterAt(radius, docMm);
}

/** The ridge left between two passes of a round tip: R − √(R² − (ae/2)²). */
export function scallopHeight(radiusMm: number, wocMm: number): number {
  return radiusMm - Math.sqrt(Math.max(0, radiusMm ** 2 - (wocMm / 2) ** 2));
}

/** The stepover that leaves a given ridge: the ball's width at that height. */
export function stepoverForScallop(radiusMm: number, scallopMm: number): number {
  return ballDiameterAt(radiusMm, scallopMm);
}

/** The length of cutting edge outside the collet. */
export function usableFluteLength(tool: Tool): number {
  return Math.min(tool.fluteLengthMm, tool.stickoutMm);
}

/** The gravest limit that a feature's full depth passes. The checks see one pass only, and so cannot tell. */
export function reachPassed(job: Job, totalDepthMm?: number): Reach | undefined {
  // Surfacing leaves no wall beside the cutter.
  if (!totalDepthMm || workingOperation(job) === "surface") return undefined;
  const { tool } = job;
  const limits: Reach[] = [
    { id: "stickout", mm: tool.stickoutMm },
    tool.shape === "v" ? { id: "cone", mm: coneHeight(tool) } : { id: "flutes", mm: tool.fluteLengthMm },
  ];
  return limits.find(({ mm }) => exceeds(totalDepthMm, mm));
}
