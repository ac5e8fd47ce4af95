import type { Spindle } from "./types.ts";

export function peakPower({ power }: Spindle): number {
  return Math.max(...power.map(([, watts]) => watts));
}

/** The same shape of power curve, scaled to another peak. */
export function withPeakPower(spindle: Spindle, peakW: number): Spindle {
  const factor = peakW / peakPower(spindle);
  return { ...spindle, power: spindle.power.map(([rpm, watts]) => [rpm, watts * factor]) };
}

/** A dial sets the spindle's range. */
export function withDial(spindle: Spindle, dial: readonly number[]): Spindle {
  return { ...spindle, dial, minRpm: Math.min(...dial), maxRpm: Math.max(...dial) };
}

/** A dial of evenly spaced positions over the spindle's range, to be corrected one by one. */
export function evenDial({ minRpm, maxRpm }: Spindle, positions: number): number[] {
  return Array.from({ length: positions }, (_, index) =>
    Math.round(minRpm + ((maxRpm - minRpm) * index) / (positions - 1)),
  );
}
