import { assess, loadShares } from "../checks.ts";
import { type ChipBand, chipBand } from "../chip-band.ts";
import { workingOperation } from "../cutter.ts";
import type { Analysis, CheckId, Cut, Job, Operation } from "../types.ts";

/** What causes and moves read: the cut as it runs. */
export interface Situation {
  job: Job;
  cut: Cut;
  operation: Operation;
  analysis: Analysis;
  band: ChipBand;
  chip: number;
  /** The nearest that these loads come to their warning: 1 is the edge. */
  load(...ids: CheckId[]): number;
}

export function situationOf(job: Job, cut: Cut): Situation {
  const analysis = assess(job, cut);
  const shares = loadShares(job, analysis);
  return {
    job,
    cut,
    analysis,
    operation: workingOperation(job),
    band: chipBand(job),
    chip: analysis.chipThicknessMm,
    load: (...ids) =>
      Math.max(...shares.filter(({ id }) => ids.length === 0 || ids.includes(id)).map(({ share }) => share)),
  };
}
