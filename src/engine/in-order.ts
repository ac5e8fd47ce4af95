import { thinningOf } from "./contact.ts";
import { hasStepover, workingOperation } from "./cutter.ts";
import { type Draft, fillDefaults } from "./defaults.ts";
import { exceeds } from "./math.ts";
import { plungeRange } from "./ranges.ts";
import { type Grid, roundCut } from "./rounding.ts";
import { type Choices, CUT_FIELDS, type Job } from "./types.ts";

/** The choices that still mean something for this job. The others are kept in case the user goes back. */
export function applicableChoices(job: Job, choices: Choices): Choices {
  const { wocMm, ...rest } = choices;
  const hasWidth = hasStepover(workingOperation(job));
  return hasWidth && wocMm && !exceeds(wocMm, job.tool.diameterMm) ? choices : rest;
}

/** The answers that come before the speed. They alone decide the suggested chip, depth and width. */
export const EARLY_FIELDS = ["chipThicknessMm", "docMm", "wocMm", "totalDepthMm"] as const;

/** A plan from the early answers alone. */
export function planEarly(job: Job, given: Choices): Draft {
  const { rpm, feedMmMin, plungeMmMin, ...early } = applicableChoices(job, given);
  return fillDefaults(job, early);
}

/**
 * A plan for someone answering in the method's order: unlike `planCut`, a later answer never moves an
 * earlier one. What was not chosen is rounded to the grid, so the cut that is checked is the one shown.
 */
export function planInOrder(job: Job, given: Choices, grid: Grid, early = planEarly(job, given)): Draft {
  const choices = applicableChoices(job, given);
  const { docMm, wocMm } = early.cut;
  const rpm = choices.rpm ?? early.cut.rpm;
  const feedMmMin = choices.feedMmMin ?? early.cut.feedMmMin * (rpm / early.cut.rpm);
  const plungeMmMin =
    choices.plungeMmMin ?? plungeRange(job, feedMmMin / thinningOf(job.tool, docMm, wocMm)).usual;
  const cut = { rpm, feedMmMin, plungeMmMin, docMm, wocMm };
  const suggested = CUT_FIELDS.filter((field) => choices[field] === undefined);
  return { ...early, cut: roundCut(job, cut, grid, suggested, choices.totalDepthMm !== undefined) };
}
