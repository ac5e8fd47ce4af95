// A cut from elsewhere, brought to the job at hand.
import { assess, heaviestLoad } from "./checks.ts";
import { fillDefaults } from "./defaults.ts";
import { applyFix } from "./fixes.ts";
import { applicableChoices } from "./in-order.ts";
import type { Choices, Cut, Job, Machine } from "./types.ts";

/** The same chip on another machine, at the same depth and width unless they overload it. */
export function choicesOnMachine(job: Job, cut: Cut, machine: Machine): Choices {
  const moved = { ...job, machine };
  const chip = { chipThicknessMm: assess(job, cut).chipThicknessMm };
  const whole = applicableChoices(moved, { ...chip, docMm: cut.docMm, wocMm: cut.wocMm });
  return heaviestLoad(moved, assess(moved, fillDefaults(moved, whole).cut)).share <= 1 ? whole : chip;
}

/** A vendor's numbers, with ours wherever it gives none or its stepover does not apply. */
export function presetCut(job: Job, ours: Cut, preset: Partial<Cut>): Cut {
  const { rpm, feedMmMin, plungeMmMin, docMm, wocMm } = { ...ours, ...applicableChoices(job, preset) };
  return applyFix(job, ours, { rpm, feedMmMin, plungeMmMin, docMm, wocMm }).cut;
}
