// The wizard's state, and every change to it.
import { computed } from "@preact/signals";
import { completeTool } from "../../catalog/cutters.ts";
import { machines } from "../../catalog/machines.ts";
import { analyzeCut } from "../../engine/analyze.ts";
import { assess } from "../../engine/checks.ts";
import { suitedOperation } from "../../engine/cutter.ts";
import type { Draft } from "../../engine/defaults.ts";
import { applicableChoices, planInOrder } from "../../engine/in-order.ts";
import { obstacleOf } from "../../engine/plan.ts";
import type { Analysis, Choices, Fix, Job, Machine, Material } from "../../engine/types.ts";
import type { Recipe } from "../../formats/job-schema.ts";
import { GRIDS } from "../../formats/quantities.ts";
import { draft } from "../../store/draft.ts";
import { settings, units } from "../../store/settings.ts";

export interface Planned extends Recipe, Draft {
  analysis: Analysis;
  choices: Choices;
}

// Each part is its own signal, so that moving to another step does not plan the cut again.
export const machine = computed(() => draft.state.value.machine ?? settings.state.value.machine);
const material = computed(() => draft.state.value.material);
const knownTool = computed(() => draft.state.value.tool);
const wantedOperation = computed(() => draft.state.value.operation);
const allChoices = computed(() => draft.state.value.choices);

export const job = computed((): Job | undefined => {
  if (!machine.value || !material.value) return undefined;
  const tool = completeTool(knownTool.value);
  const operation = suitedOperation(tool.shape, wantedOperation.value);
  return { machine: machine.value, material: material.value, tool, operation };
});

export const planned = computed((): Planned | undefined => {
  if (!job.value) return undefined;
  const choices = applicableChoices(job.value, allChoices.value);
  const plan = planInOrder(job.value, choices, GRIDS[units.value]);
  return {
    ...plan,
    job: job.value,
    choices,
    totalDepthMm: choices.totalDepthMm,
    analysis: analyzeCut(job.value, plan.cut),
  };
});

export const obstacle = computed(() => job.value && obstacleOf(job.value));

export function pickMachine(next: Machine): void {
  settings.update({ machine: next });
  draft.update({ machine: undefined });
}

export function pickMaterial(next: Material): void {
  if (!draft.state.value.finished) {
    draft.update({ material: next });
    return;
  }
  // A new cut takes up any correction that the catalog has had since the machine was picked.
  const listed = machines.find(({ id }) => id === settings.state.value.machine?.id);
  if (listed) settings.update({ machine: listed });
  draft.update({ material: next, machine: undefined, choices: {}, favoriteId: undefined, finished: false });
}

/** Sets some of the user's numbers, or with undefined hands one back to the suggestion. */
export function choose(change: Choices): void {
  const choices = { ...allChoices.value, ...change };
  // Feed and chip say the same thing, so the later one replaces the other. Both are present only in a
  // cut that was opened whole, whose feed then follows its chip once anything that it depends on moves.
  const movesFeed = ["chipThicknessMm", "rpm", "wocMm", "docMm"].some((field) => field in change);
  if ("feedMmMin" in change) {
    if (change.feedMmMin) choices.chipThicknessMm = undefined;
  } else if (movesFeed && choices.chipThicknessMm) choices.feedMmMin = undefined;
  draft.update({ choices });
}

export function takeFix({ stickoutMm, ...change }: Fix): void {
  if (stickoutMm)
    draft.update({ tool: { ...knownTool.value, fluteLengthMm: job.value?.tool.fluteLengthMm, stickoutMm } });
  else choose(change);
}

/** Puts a whole cut into the wizard, every number as it is. */
export function loadRecipe({ job: from, cut, totalDepthMm }: Recipe, favoriteId?: string): void {
  const choices = { ...cut, totalDepthMm, chipThicknessMm: assess(from, cut).chipThicknessMm };
  draft.update({ ...from, choices, favoriteId, finished: false });
}
