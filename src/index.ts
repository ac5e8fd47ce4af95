export { machines } from "./catalog/machines.ts";
export { materials } from "./catalog/materials/index.ts";
export { analyzeCut } from "./engine/analyze.ts";
export type { Correction } from "./engine/diagnose/correction.ts";
export { type Diagnosis, diagnose } from "./engine/diagnose/diagnose.ts";
export type { Symptom } from "./engine/diagnose/symptoms.ts";
export { type FastestPlan, optimizeCut } from "./engine/optimize/optimize.ts";
export { planCut } from "./engine/plan.ts";
export { analyzeSound, type SoundAnalysis, type SoundSetup } from "./engine/sound/analyze-sound.ts";
export type {
  Analysis,
  Check,
  CheckId,
  Choices,
  Cut,
  Fix,
  Job,
  Machine,
  Material,
  Operation,
  Plan,
  Reach,
  Remedy,
  Spindle,
  Tool,
} from "./engine/types.ts";
export { readToolLibrary } from "./formats/library/read.ts";
export type { LibraryTool, Preset } from "./formats/library/types.ts";
export { parseLength } from "./formats/typed.ts";
