import { chipBand } from "./chip-band.ts";
import { type Contact, contactOf } from "./contact.ts";
import { hasStepover, reachPassed, usableFluteLength, workingOperation } from "./cutter.ts";
import { loadsOf } from "./loads.ts";
import { exceeds } from "./math.ts";
import { depthRange, MIN_DEPTH_SHARE, needsMinimumDepth } from "./ranges.ts";
import type { Analysis, Check, CheckId, Cut, Job, Loads, Material, Status } from "./types.ts";

/** Power and force warn above this share of their limit. */
export const WARN_SHARE = 0.8;
export const STRESS_WARN_MPA = 500;
export const STRESS_FAIL_MPA = 800;
const NEVER = Number.POSITIVE_INFINITY;

export const SEVERITY: Record<Status, number> = { ok: 0, warn: 1, fail: 2 };

function atMost(id: CheckId, value: number, warnAbove: number, failAbove: number, limit?: number): Check {
  if (exceeds(value, failAbove)) return { id, status: "fail", value, limit: failAbove };
  return { id, status: exceeds(value, warnAbove) ? "warn" : "ok", value, limit: limit ?? warnAbove };
}

function capacity(id: CheckId, value: number, limit: number): Check {
  return atMost(id, value, WARN_SHARE * limit, limit, limit);
}

function chipCheck(job: Job, contact: Contact, value: number): Check {
  const { floor, high } = chipBand(job);
  if (!exceeds(floor, value)) return atMost("chip", value, high, NEVER);
  // A round tip always thins toward its center, and vendors publish such passes, so that alone never fails.
  const status = exceeds(floor / 3, value * contact.tipThinning) ? "fail" : "warn";
  return { id: "chip", status, value, limit: floor };
}

function rpmCheck({ machine: { spindle }, tool }: Job, value: number): Check {
  const top = Math.min(spindle.maxRpm, tool.maxRpm ?? NEVER);
  const weak = spindle.weakBelowRpm ?? 0;
  if (exceeds(spindle.minRpm, value)) return { id: "rpm", status: "fail", value, limit: spindle.minRpm };
  if (exceeds(weak, value) && !exceeds(value, top)) return { id: "rpm", status: "warn", value, limit: weak };
  return atMost("rpm", value, top, top);
}

/** In wood and plastics the chip decides the heat, not the speed of the edge. */
export function speedWears({ family }: Material): boolean {
  return family === "metal" || family === "composite";
}

function surfaceSpeedCheck({ material, tool }: Job, value: number): Check {
  const limit = material.surfaceSpeed[tool.substrate].high;
  const wears = speedWears(material);
  return { ...atMost("surface-speed", value, wears ? limit : NEVER, wears ? 2 * limit : NEVER), limit };
}

function depthCheck(job: Job, value: number): Check {
  const flutes = usableFluteLength(job.tool);
  const least = job.tool.diameterMm * MIN_DEPTH_SHARE;
  if (needsMinimumDepth(job) && exceeds(least, value) && !exceeds(value, flutes)) {
    return { id: "depth", status: "warn", value, limit: least };
  }
  const packs = !hasStepover(workingOperation(job));
  return atMost("depth", value, packs ? depthRange(job).high : flutes, flutes);
}

export function deflectionLimit(job: Job, wocMm: number): number {
  const operation = workingOperation(job);
  const forWall = operation === "finish" || operation === "contour3d" ? 0.025 : 0.05;
  // Bent by half the width of cut, the edge rides over the stock instead of biting.
  return Math.min(forWall, 0.02 * job.tool.diameterMm, operation === "vcarve" ? NEVER : wocMm / 2);
}

/** In a square corner a pocket becomes a slot. The value is the nearest that slot comes to failing. */
function cornersCheck(job: Job, cut: Cut): Check {
  const slot = loadsOf(job, contactOf(job.tool, cut.docMm, job.tool.diameterMm), cut);
  const share = Math.max(
    slot.powerW / slot.availablePowerW,
    slot.meanForceN / job.machine.maxForceN,
    slot.stressMpa / STRESS_FAIL_MPA,
  );
  return atMost("corners", share, 1, NEVER);
}

function checksOf(job: Job, cut: Cut, contact: Contact, loads: Loads): Check[] {
  const { machine, material, tool } = job;
  const pocket = workingOperation(job) === "pocket";
  const widest = pocket && machine.maxPocketShare && machine.maxPocketShare * tool.diameterMm;
  const checks: (Check | false | 0 | undefined)[] = [
    material.needsMill && atMost("machine", machine.class === "router" ? 1 : 0, 0, 0),
    tool.shape !== "v" && chipCheck(job, contact, loads.chipThicknessMm),
    atMost("feed", cut.feedMmMin, machine.maxFeedMmMin, machine.maxFeedMmMin),
    // Only a warning: the controller holds Z to its limit, and a slower plunge breaks nothing.
    atMost("plunge", cut.plungeMmMin, machine.maxPlungeMmMin, NEVER),
    rpmCheck(job, cut.rpm),
    surfaceSpeedCheck(job, loads.surfaceSpeedMMin),
    depthCheck(job, cut.docMm),
    widest && atMost("width", cut.wocMm, widest, NEVER),
    capacity("power", loads.powerW, loads.availablePowerW),
    capacity("force", loads.meanForceN, machine.maxForceN),
    pocket && cornersCheck(job, cut),
    atMost("deflection", loads.deflectionMm, deflectionLimit(job, cut.wocMm), NEVER),
    atMost("breakage", loads.stressMpa, STRESS_WARN_MPA, STRESS_FAIL_MPA),
  ];
  return checks.filter((check): check is Check => Boolean(check));
}

/** The loads and checks of a cut that is known to be valid. It looks for no fixes, so searches can afford it. */
export function assess(job: Job, cut: Cut): Analysis {
  const contact = contactOf(job.tool, cut.docMm, cut.wocMm);
  const loads = loadsOf(job, contact, cut);
  return Object.assign(loads, { checks: checksOf(job, cut, contact, loads) });
}

export function checkOf({ checks }: Analysis, id: CheckId): Check | undefined {
  return checks.find((check) => check.id === id);
}

export function statusOf(analysis: Analysis, id: CheckId): Status {
  return checkOf(analysis, id)?.status ?? "ok";
}

/** The checks that are not ok, failures first. */
export function problemsOf({ checks }: Analysis): Check[] {
  return checks
    .filter(({ status }) => status !== "ok")
    .sort((a, b) => SEVERITY[b.status] - SEVERITY[a.status]);
}

export function overallStatus(analysis: Analysis): Status {
  return problemsOf(analysis)[0]?.status ?? "ok";
}

/** The overall status of a whole feature: at best a warning, if it is deeper than the cutter reaches. */
export function statusAtDepth(job: Job, analysis: Analysis, totalDepthMm?: number): Status {
  const status = overallStatus(analysis);
  return status === "ok" && reachPassed(job, totalDepthMm) ? "warn" : status;
}

/** The worst status that any check has newly reached. */
export function worsening(before: Analysis, after: Analysis): Status {
  return (
    problemsOf(after).find(({ id, status }) => SEVERITY[status] > SEVERITY[statusOf(before, id)])?.status ??
    "ok"
  );
}

/** How near each load is to its warning: 1 is the edge. */
export function loadShares(job: Job, analysis: Analysis): { id: CheckId; share: number }[] {
  const value = (id: CheckId): number => checkOf(analysis, id)?.value ?? 0;
  return [
    { id: "power", share: analysis.powerW / (WARN_SHARE * analysis.availablePowerW) },
    { id: "force", share: analysis.meanForceN / (WARN_SHARE * job.machine.maxForceN) },
    { id: "deflection", share: analysis.deflectionMm / (checkOf(analysis, "deflection")?.limit ?? NEVER) },
    { id: "breakage", share: analysis.stressMpa / STRESS_WARN_MPA },
    { id: "corners", share: value("corners") },
  ];
}

export function heaviestLoad(job: Job, analysis: Analysis): { id: CheckId; share: number } {
  return loadShares(job, analysis).reduce((worst, load) => (load.share > worst.share ? load : worst));
}
