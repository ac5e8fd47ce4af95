// Splits the app into a few files by when each is needed. Left alone, the bundler makes dozens, which compress badly.
import { resolve } from "node:path";

export const WORKER = "src/ui/shop/import-worker.ts";

/** A module goes with the first stage that imports it. */
const STAGES = {
  start: ["index.html"],
  store: ["src/store/collections.ts"],
  plan: ["src/ui/plan/planned-step.tsx"],
  tabs: [
    "src/ui/fix/fix-tab.tsx",
    "src/ui/saved/saved-tab.tsx",
    "src/ui/explore/explore-screen.tsx",
    "src/ui/plan/presets.tsx",
    "src/ui/widgets/file-button.tsx",
    "src/ui/widgets/progress-bar.tsx",
  ],
  shop: ["src/ui/shop/shop-tab.tsx", "src/ui/share/open-screen.tsx", "src/ui/share/share-dialog.tsx"],
  listen: ["src/ui/listen/listen-screen.tsx", "src/ui/listen/dial-dialog.tsx"],
};

/** @typedef {{ getModuleInfo(id: string): { importedIds: readonly string[] } | null }} Graph */

/** @param {Graph} graph @param {string[]} roots @returns {Set<string>} */
function importedFrom(graph, roots) {
  const found = new Set(roots.map((root) => resolve(root).replaceAll("\\", "/")));
  for (const id of found) for (const next of graph.getModuleInfo(id)?.importedIds ?? []) found.add(next);
  return found;
}

/** @param {string} id @param {Graph} graph @returns {string | null} */
export function chunkOf(id, graph) {
  const [stage] = Object.entries(STAGES).find(([, roots]) => importedFrom(graph, roots).has(id)) ?? [];
  // The worker has no page, so what it shares with the app stays apart from the screens.
  if (stage && importedFrom(graph, [WORKER]).has(id))
    return ["start", "plan"].includes(stage) ? "core" : "files";
  return stage ?? null;
}
