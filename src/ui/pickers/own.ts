// The user's own things, for the pickers. The database loads after the first paint, so that it never delays it.
import { signal } from "@preact/signals";
import type { Machine, Material } from "../../engine/types.ts";
import type { OwnCutter } from "../../formats/records.ts";
import { afterPaint } from "../shell/after-paint.ts";

type Store = typeof import("../../store/collections.ts");

const loaded = signal<Store | undefined>(undefined);
let started = false;

function store(): Store | undefined {
  if (!started) {
    started = true;
    afterPaint(async () => {
      loaded.value = await import("../../store/collections.ts");
    });
  }
  return loaded.value;
}

export const myMachines = (): Machine[] =>
  store()?.ownMachines.contents.value.items.map(({ machine }) => machine) ?? [];
export const myMaterials = (): Material[] =>
  store()?.ownMaterials.contents.value.items.map(({ material }) => material) ?? [];
export const myCutters = (): readonly OwnCutter[] => store()?.ownCutters.contents.value.items ?? [];
