import { assess } from "./checks.ts";
import { hasStepover, workingOperation } from "./cutter.ts";
import { type Draft, fillDefaults } from "./defaults.ts";
import { exceeds } from "./math.ts";
import { type Grid, roundCut } from "./rounding.ts";
import { type Choices, CUT_FIELDS, type Job } from "./types.ts";

/** The choices that still mean something for this job. The others are kept in case the user goes back. */
export function applicableChoices(job: Job, choices: Choices): Choices {
  const { wocMm, ...rest } = choices;
  const hasWidth = hasStepover(workingOperation(job));
  return hasWidth && wocMm && !exceeds(wocMm, job.tool.diameterMm) ? choices : rest;
}

/**
 * A plan for someone answering in the method's order: unlike `planCut`, a later answer never moves an
 * earlier one. What was not chosen is rounded to the grid, so the cut that is checked is the one shown.
 */
export function planInOrder(job: Job, given: Choices, grid: Grid): Draft {
  const choices = applicableChoices(job, given);
  const { rpm, feedMmMin, plungeMmMin, ...early } = choices;
  const base = fillDefaults(job, early);
  const { docMm, wocMm } = base.cut;
  const chipThicknessMm = assess(job, base.cut).chipThicknessMm;
  const { cut } = fillDefaults(job, {
    docMm,
    wocMm,
    chipThicknessMm,
    rpm: rpm ?? base.cut.rpm,
    feedMmMin,
    plungeMmMin,
  });
  const suggested = CUT_FIELDS.filter((field) => choices[field] === undefined);
  return { ...base, cut: roundCut(job, cut, grid, suggested, choices.totalDepthMm !== undefined) };
}
