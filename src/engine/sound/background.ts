// Tones that are not the cut's: mains hum, and whatever sounds while the spindle runs free.
import type { Spectra, Tone } from "./spectra.ts";

const MAINS_HZ = [50, 60];
/** Hum's first multiples are left out whether or not the others are heard. */
const PLAIN_HUM = 3;
/** An idle tone that grows this much in the cut is the cut's after all: 10 dB. */
const GROWTH = 10;

/** Which multiple of the mains a tone is, or 0. */
function multipleOf(mainsHz: number, { hz }: Tone, binHz: number): number {
  const multiple = Math.round(hz / mainsHz);
  return Math.abs(hz - multiple * mainsHz) < binHz / 4 + hz / 1000 ? multiple : 0;
}

/** A spindle at 6,000 or 18,000 rpm also sounds at multiples of the mains, so hum is only a series unbroken from its start. */
export function withoutHum(tones: Tone[], binHz: number): Tone[] {
  const rising = [...tones].sort((a, b) => a.hz - b.hz);
  const hum = new Set<Tone>();
  for (const mainsHz of MAINS_HZ) {
    let last = 0;
    for (const tone of rising) {
      const multiple = multipleOf(mainsHz, tone, binHz);
      // Some hum has only the odd multiples.
      if (multiple === 0 || multiple > Math.max(PLAIN_HUM, last + (last % 2 ? 2 : 1))) continue;
      hum.add(tone);
      last = multiple;
    }
  }
  return tones.filter((tone) => !hum.has(tone));
}

/** Whether a tone was there, and about as loud, in most of the idle recording. */
export function heardWhenIdle({ hz, power }: Tone, { frames, binHz }: Spectra): boolean {
  const alike = (idle: Tone): boolean =>
    Math.abs(idle.hz - hz) < binHz + hz / 50 && power < GROWTH * idle.power;
  return frames.filter((tones) => tones.some(alike)).length > frames.length / 2;
}
