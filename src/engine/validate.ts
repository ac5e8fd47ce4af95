import { exceeds } from "./math.ts";
import {
  type Choices,
  CUT_FIELDS,
  type Cut,
  type Job,
  OPERATIONS,
  SHAPES,
  SUBSTRATES,
  type Tool,
} from "./types.ts";

// Far outside any real cut, and narrow enough that no formula overflows.
const SMALLEST = 1e-9;
const LARGEST = 1e9;
export const MAX_FLUTES = 200;

export function requirePositive(field: string, value: unknown): void {
  if (typeof value !== "number" || !(value > 0) || !Number.isFinite(value)) {
    throw new RangeError(`${field} must be a number above zero, not ${String(value)}`);
  }
  if (value < SMALLEST || value > LARGEST) throw new RangeError(`${field} is out of range: ${value}`);
}

function requireWithin(field: string, value: number | undefined, low: number, high: number): void {
  if (value !== undefined && !(value >= low && !exceeds(value, high))) {
    throw new RangeError(`${field} must be from ${low} to ${high}, not ${value}`);
  }
}

function requireOneOf(field: string, value: string, allowed: readonly string[]): void {
  if (!allowed.includes(value))
    throw new RangeError(`${field} must be one of ${allowed.join(", ")}, not ${value}`);
}

export function validateTool(tool: Tool): void {
  requireOneOf("tool.shape", tool.shape, SHAPES);
  requireOneOf("tool.substrate", tool.substrate, SUBSTRATES);
  for (const field of ["diameterMm", "flutes", "fluteLengthMm", "shankMm", "stickoutMm"] as const) {
    requirePositive(`tool.${field}`, tool[field]);
  }
  if (!Number.isInteger(tool.flutes))
    throw new RangeError(`tool.flutes must be a whole number, not ${tool.flutes}`);
  requireWithin("tool.flutes", tool.flutes, 1, MAX_FLUTES);
  requireWithin("tool.angleDeg", tool.angleDeg, tool.shape === "v" ? 1 : 0, 179);
  requireWithin("tool.helixDeg", tool.helixDeg, 0, 75);
  requireWithin("tool.tipMm", tool.tipMm, 0, tool.diameterMm * (tool.shape === "v" ? 0.999 : 1));
  requireWithin("tool.cornerRadiusMm", tool.cornerRadiusMm, 0, tool.diameterMm / 2);
  if (tool.maxRpm !== undefined) requirePositive("tool.maxRpm", tool.maxRpm);
}

export function validateJob(job: Job): void {
  for (const part of ["machine", "material", "tool"] as const) {
    if (!job?.[part]) throw new TypeError(`${part} is missing from the job`);
  }
  const { machine, material, tool } = job;
  requireOneOf("operation", job.operation, OPERATIONS);
  validateTool(tool);
  for (const field of ["maxFeedMmMin", "maxPlungeMmMin", "maxForceN"] as const) {
    requirePositive(`machine.${field}`, machine[field]);
  }
  requirePositive("machine.spindle.minRpm", machine.spindle.minRpm);
  requirePositive("machine.spindle.maxRpm", machine.spindle.maxRpm);
  requirePositive("material.unitPower", material.unitPower);
}

export function validateChoices(job: Job, choices: Choices): void {
  for (const field of [...CUT_FIELDS, "chipThicknessMm", "totalDepthMm"] as const) {
    if (choices[field] !== undefined) requirePositive(field, choices[field]);
  }
  if (choices.wocMm !== undefined && exceeds(choices.wocMm, job.tool.diameterMm)) {
    throw new RangeError(
      `wocMm (${choices.wocMm}) cannot be above the cutter's diameter (${job.tool.diameterMm})`,
    );
  }
}

export function validateCut(job: Job, cut: Cut): void {
  for (const field of CUT_FIELDS) requirePositive(field, cut?.[field]);
  validateChoices(job, cut);
}
