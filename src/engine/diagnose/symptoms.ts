import type { CauseId } from "./ids.ts";

/** Each symptom's causes, with how likely each is before the numbers are looked at. The weights are estimates. */
export const CAUSES_OF = {
  chatter: { "thin-chip": 1, "thick-chip": 1, overload: 0.95, bend: 0.9, resonance: 0.8, loose: 0.5 },
  melting: {
    "thin-chip": 1,
    "light-chip": 1,
    "fast-edge": 0.5,
    "slow-plunge": 0.6,
    "trapped-chips": 0.7,
    dwelling: 0.45,
    dull: 0.3,
  },
  dust: { "thin-chip": 1, "light-chip": 0.9, dull: 0.5 },
  "hot-tool": { "thin-chip": 1, "thick-chip": 1, "fast-edge": 0.9, dull: 0.9, "trapped-chips": 0.4 },
  burning: { "thin-chip": 1, "too-much-rpm": 1, "light-chip": 0.7, dwelling: 0.7, dull: 0.5 },
  "poor-finish": {
    "thick-chip": 0.8,
    "wide-stepover": 1,
    "heavy-last-pass": 0.9,
    "coarse-marks": 0.7,
    bend: 0.6,
    dull: 0.3,
  },
  flex: {
    "thick-chip": 0.9,
    bend: 1,
    "coarse-marks": 0.9,
    "heavy-last-pass": 0.6,
    overload: 0.6,
    loose: 0.5,
  },
  "fast-wear": { "thin-chip": 1, "fast-edge": 1, "too-much-rpm": 0.8, "tip-only": 0.7 },
  chipping: { "thick-chip": 1, shock: 0.9, "hard-plunge": 0.8, bend: 0.6, runout: 0.6 },
  "broken-tool": {
    stress: 1,
    "corner-spike": 0.9,
    "thick-chip": 0.8,
    "trapped-chips": 0.8,
    "hard-plunge": 0.7,
    "thin-chip": 0.4,
    loose: 0.4,
  },
  "chip-packing": { "trapped-chips": 1, "wrong-spiral": 0.8, "narrow-slot": 0.5 },
  bogging: { overload: 1, "corner-spike": 0.7, "thick-chip": 0.6, dull: 0.15 },
  "tear-out": { "lifted-fibers": 1, dull: 0.6, "heavy-last-pass": 0.7, "thick-chip": 0.5 },
} satisfies Record<string, Partial<Record<CauseId, number>>>;

export type Symptom = keyof typeof CAUSES_OF;
export const SYMPTOMS = Object.keys(CAUSES_OF) as Symptom[];

/** Going on with these breaks the cutter or starts a fire. */
export const DANGEROUS = ["burning", "melting", "broken-tool", "bogging"] as const satisfies Symptom[];
export const FROM_HEAT: readonly Symptom[] = ["melting", "burning", "hot-tool"];
