import { assess, checkOf, problemsOf, SEVERITY, statusOf, worsening } from "./checks.ts";
import { hasStepover, meanGrooveWidth, workingOperation } from "./cutter.ts";
import { bisect, exceeds, logDistance, minBy } from "./math.ts";
import { settableSpeeds } from "./spindle.ts";
import type { Analysis, CheckId, Cut, Fix, Job, Status, Tool } from "./types.ts";

export function applyFix(job: Job, cut: Cut, { stickoutMm, ...change }: Fix): { job: Job; cut: Cut } {
  const next = { ...cut, ...change };
  if (job.tool.shape === "v" && change.docMm) next.wocMm = meanGrooveWidth(job.tool, next.docMm);
  return { job: stickoutMm ? { ...job, tool: { ...job.tool, stickoutMm } } : job, cut: next };
}

export function assessFix(job: Job, cut: Cut, fix: Fix): Analysis {
  const fixed = applyFix(job, cut, fix);
  return assess(fixed.job, fixed.cut);
}

/** The flutes, and a little shank so that chips clear the collet. */
export function shortestStickout(tool: Tool): number {
  return Math.min(tool.stickoutMm, tool.fluteLengthMm + 3);
}

/** Another speed with the feed that keeps the chip. */
export function atSameChip(cut: Cut, rpm: number): Fix & Pick<Cut, "rpm" | "feedMmMin"> {
  return { rpm, feedMmMin: (cut.feedMmMin * rpm) / cut.rpm };
}

type Lever = "docMm" | "wocMm" | "feedMmMin" | "plungeMmMin" | "stickoutMm" | "rpm" | "rpm-and-feed";

const LIGHTEN: Lever[] = ["docMm", "wocMm", "feedMmMin"];
const LEVERS: Record<CheckId, Lever[]> = {
  machine: [],
  chip: ["feedMmMin", "rpm"],
  feed: ["rpm-and-feed", "feedMmMin"],
  plunge: ["plungeMmMin"],
  rpm: ["rpm-and-feed", "rpm"],
  "surface-speed": ["rpm-and-feed"],
  depth: ["docMm"],
  width: ["wocMm"],
  power: [...LIGHTEN, "rpm-and-feed"],
  force: LIGHTEN,
  corners: ["docMm", "feedMmMin", "rpm-and-feed"],
  deflection: [...LIGHTEN, "stickoutMm"],
  breakage: [...LIGHTEN, "stickoutMm"],
};

/** These checks are about the speed, not the chip, so their first lever, which keeps the chip, is tried alone first. */
const KEEP_THE_CHIP: CheckId[] = ["feed", "rpm"];
const SCAN_STEP = 1.12;
const SCAN_STEPS = 50;

interface Candidate {
  fix: Fix;
  size: number;
}

function slide(
  from: number,
  low: number,
  high: number,
  clears: (value: number) => boolean,
): number | undefined {
  for (let step = 1; step <= SCAN_STEPS; step++) {
    for (const factor of [1 / SCAN_STEP, SCAN_STEP]) {
      const previous = from * factor ** (step - 1);
      if (factor < 1 ? previous <= low : previous >= high) continue;
      const value = Math.min(high, Math.max(low, previous * factor));
      if (clears(value)) return bisect(value, previous, clears);
    }
  }
  return undefined;
}

function pull(job: Job, cut: Cut, lever: Lever, clears: (fix: Fix) => boolean): Candidate | undefined {
  if (lever === "rpm" || lever === "rpm-and-feed") {
    const toFix = (rpm: number): Fix => (lever === "rpm" ? { rpm } : atSameChip(cut, rpm));
    const nearestFirst = settableSpeeds(job).sort(
      (a, b) => logDistance(a, cut.rpm) - logDistance(b, cut.rpm),
    );
    const rpm = nearestFirst.find((speed) => clears(toFix(speed)));
    return rpm === undefined ? undefined : { fix: toFix(rpm), size: logDistance(rpm, cut.rpm) };
  }
  if (lever === "wocMm" && !hasStepover(workingOperation(job))) return undefined;
  const from = lever === "stickoutMm" ? job.tool.stickoutMm : cut[lever];
  const low = lever === "stickoutMm" ? shortestStickout(job.tool) : 0;
  const high = lever === "stickoutMm" || lever === "wocMm" ? from : Number.POSITIVE_INFINITY;
  const value = slide(from, low, high, (next) => clears({ [lever]: next }));
  if (value === undefined || !exceeds(Math.max(value, from), Math.min(value, from))) return undefined;
  return { fix: { [lever]: value }, size: logDistance(value, from) };
}

/** The smallest change of one thing that clears a check: without a new warning if possible, never with a new failure. */
export function smallestFix(job: Job, cut: Cut, before: Analysis, id: CheckId): Fix | undefined {
  const groups = KEEP_THE_CHIP.includes(id) ? LEVERS[id].map((lever) => [lever]) : [LEVERS[id]];
  for (const tolerated of ["ok", "warn"] satisfies Status[]) {
    const clears = (fix: Fix): boolean => {
      const after = assessFix(job, cut, fix);
      return statusOf(after, id) === "ok" && SEVERITY[worsening(before, after)] <= SEVERITY[tolerated];
    };
    for (const levers of groups) {
      const found = levers.flatMap((lever) => pull(job, cut, lever, clears) ?? []);
      if (found.length > 0) return minBy(found, ({ size }) => size)?.fix;
    }
  }
  return undefined;
}

/** Of the fixes on offer that clear this check, the one that leaves the fewest problems behind. */
export function broadestFix(job: Job, cut: Cut, analysis: Analysis, id: CheckId): Fix | undefined {
  const ownFirst = [checkOf(analysis, id), ...analysis.checks].flatMap((check) => check?.fix ?? []);
  const outcomes = ownFirst.map((fix) => ({ fix, after: assessFix(job, cut, fix) }));
  const clearing = outcomes.filter(({ after }) => statusOf(after, id) === "ok");
  return minBy(clearing, ({ after }) => problemsOf(after).length)?.fix;
}
