// From samples to the tones in each short frame of them.
import FFT from "fft.js";
import { median } from "../math.ts";

export interface Recording {
  samples: Float32Array;
  sampleRate: number;
}

export interface Tone {
  hz: number;
  /** Its amplitude squared, whatever the frame's length. */
  power: number;
  /** How far it stands above the noise around it. */
  prominenceDb: number;
}

export interface Spectra {
  binHz: number;
  /** The tones of each frame, the loudest first. Frames overlap by half. */
  frames: Tone[][];
  /** The mean power in each bin. */
  power: Float32Array;
}

const LOWEST_HZ = 40;
const HIGHEST_HZ = 12_000;
/** The noise floor is the median of this many bins. */
const BLOCK = 48;
/** Noise alone passes this in one bin out of a thousand. */
const LEAST_PROMINENCE_DB = 10;
const DYNAMIC_RANGE = 1e-4;
const MOST_TONES = 32;

export const decibels = (ratio: number): number => 10 * Math.log10(ratio);

function tonesIn(power: Float32Array, binHz: number): Tone[] {
  const floors: number[] = [];
  for (let start = 0; start < power.length; start += BLOCK)
    floors.push(median(power.subarray(start, start + BLOCK)));
  const threshold = 10 ** (LEAST_PROMINENCE_DB / 10);
  const tones: Tone[] = [];
  for (let bin = Math.ceil(LOWEST_HZ / binHz); bin < power.length - 1; bin++) {
    const here = power[bin] ?? 0;
    // The higher of the two nearest floors, so that a slope in the noise makes no tone.
    const block = Math.round(bin / BLOCK);
    const floor = Math.max(floors[block - 1] ?? 0, floors[block] ?? 0);
    if (!(here > threshold * floor && here > (power[bin - 1] ?? 0) && here >= (power[bin + 1] ?? 0)))
      continue;
    // A parabola through three bins' levels finds the top between them.
    const [left, right] = [decibels((power[bin - 1] ?? 0) / here), decibels((power[bin + 1] ?? 0) / here)];
    const offset = (left - right) / (2 * (left + right));
    const top = here * 10 ** (((right - left) * offset) / 40);
    tones.push({ hz: (bin + offset) * binHz, power: top, prominenceDb: decibels(top / floor) });
  }
  tones.sort((a, b) => b.power - a.power);
  return tones.slice(0, MOST_TONES).filter((tone) => tone.power > DYNAMIC_RANGE * (tones[0]?.power ?? 0));
}

/** Hann-windowed frames of at least `seconds` each. */
export function spectraOf({ samples, sampleRate }: Recording, seconds: number): Spectra {
  const size = 2 ** Math.max(6, Math.ceil(Math.log2(seconds * sampleRate)));
  const binHz = sampleRate / size;
  const bins = Math.floor(Math.min(size / 2, HIGHEST_HZ / binHz));
  const spectra: Spectra = { binHz, frames: [], power: new Float32Array(bins) };
  const count = Math.floor((2 * samples.length) / size) - 1;
  if (count < 1) return spectra;

  const fft = new FFT(size);
  const [window, input, output] = [
    new Float64Array(size),
    new Float64Array(size),
    new Float64Array(2 * size),
  ];
  for (let at = 0; at < size; at++) window[at] = (2 * (1 - Math.cos((2 * Math.PI * at) / size))) / size;
  const power = new Float32Array(bins);
  for (let frame = 0; frame < count; frame++) {
    const start = (frame * size) / 2;
    for (let at = 0; at < size; at++) input[at] = (samples[start + at] ?? 0) * (window[at] ?? 0);
    fft.realTransform(output, input);
    for (let bin = 0; bin < bins; bin++) {
      power[bin] = (output[2 * bin] ?? 0) ** 2 + (output[2 * bin + 1] ?? 0) ** 2 + 1e-20;
      spectra.power[bin] = (spectra.power[bin] ?? 0) + (power[bin] ?? 0) / count;
    }
    spectra.frames.push(tonesIn(power, binHz));
  }
  return spectra;
}
