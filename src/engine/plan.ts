import { analyzeCut } from "./analyze.ts";
import { assess, overallStatus, problemsOf } from "./checks.ts";
import { reachPassed } from "./cutter.ts";
import { type Draft, fillDefaults } from "./defaults.ts";
import { findRemedies } from "./remedies.ts";
import type { Choices, Job, Plan } from "./types.ts";
import { validateChoices, validateJob } from "./validate.ts";

/** Why this machine, cutter and material have no clean default cut, and what would work. */
export function obstacleOf(job: Job): Plan["obstacle"] {
  const [problem] = problemsOf(assess(job, fillDefaults(job, {}).cut));
  return problem && { checkId: problem.id, remedies: findRemedies(job) };
}

export function completePlan(job: Job, draft: Draft): Plan {
  const analysis = analyzeCut(job, draft.cut);
  const status = overallStatus(analysis);
  const obstacle = status === "ok" ? undefined : obstacleOf(job);
  return { ...draft, analysis, feasible: status !== "fail", ...(obstacle && { obstacle }) };
}

/**
 * Keeps every choice exactly and fills in the rest. Given both rpm and feed, the chip follows from them.
 * Throws on impossible input, naming the field.
 */
export function planCut(job: Job, choices: Choices = {}): Plan {
  validateJob(job);
  validateChoices(job, choices);
  const reach = reachPassed(job, choices.totalDepthMm);
  return { ...completePlan(job, fillDefaults(job, choices)), ...(reach && { reachPassed: reach }) };
}
