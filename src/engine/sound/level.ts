import type { Recording } from "./spectra.ts";

/** −70 dB of full scale, as a mean square. */
const SILENT = 1e-7;

export function meanSquare(samples: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < samples.length; at++) sum += (samples[at] ?? 0) ** 2;
  return sum / samples.length;
}

/** Why a recording's level makes it unusable, if it does. */
export function levelFault(samples: Float32Array): "silent" | "clipped" | undefined {
  if (!(meanSquare(samples) > SILENT)) return "silent";
  let [peak, flat, atFullScale, before] = [0, 0, 0, 0];
  for (let at = 0; at < samples.length; at++) {
    const size = Math.abs(samples[at] ?? 0);
    if (size > 1.001 * peak) {
      peak = size;
      flat = 0;
    } else if (size === before && size > 0.999 * peak) flat++;
    if (size > 0.97 && size < 1.1) atFullScale++;
    before = size;
  }
  // Resampling ripples a flat top, but leaves it crowded at full scale.
  return flat > 0.005 * samples.length || atFullScale > 0.08 * samples.length ? "clipped" : undefined;
}

/** The loudest stretch of a long recording, which is where it cuts. */
export function loudestPart(recording: Recording, seconds: number): Recording {
  const { samples, sampleRate } = recording;
  const length = Math.round(seconds * sampleRate);
  if (samples.length <= length) return recording;
  let best = { loudness: 0, samples: samples.subarray(0, length) };
  for (let start = 0; length > 0 && start + length / 2 < samples.length; start += length / 2) {
    const part = samples.subarray(Math.max(0, Math.min(start, samples.length - length)), start + length);
    const loudness = meanSquare(part);
    if (loudness > best.loudness) best = { loudness, samples: part };
  }
  return { samples: best.samples, sampleRate };
}
