import type { Recording } from "../engine/sound/spectra.ts";

export type SoundFileProblem = "too-long" | "no-sound";

const SAMPLE_RATE = 48_000;
/** Decoded, a minute takes 23 MB. docs/formats.md states the limit. */
const LONGEST_SECONDS = 300;
const PATIENCE_MS = 1500;

/** The length that a file declares, or 0 where the browser does not tell. */
function declaredSeconds(file: Blob): Promise<number> {
  const audio = new Audio(URL.createObjectURL(file));
  return new Promise((resolve) => {
    const done = (): void => {
      resolve(Number.isFinite(audio.duration) ? audio.duration : 0);
      URL.revokeObjectURL(audio.src);
    };
    audio.onloadedmetadata = done;
    audio.onerror = done;
    setTimeout(done, PATIENCE_MS);
  });
}

/** The sound of a sound or video file, with its channels mixed. */
export async function decodeSound(file: Blob): Promise<Recording | SoundFileProblem> {
  if ((await declaredSeconds(file)) > LONGEST_SECONDS) return "too-long";
  try {
    const decoded = await new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(
      await file.arrayBuffer(),
    );
    const samples = decoded.getChannelData(0);
    if (decoded.numberOfChannels > 1) {
      const right = decoded.getChannelData(1);
      for (let at = 0; at < samples.length; at++) samples[at] = ((samples[at] ?? 0) + (right[at] ?? 0)) / 2;
    }
    return { samples, sampleRate: SAMPLE_RATE };
  } catch {
    return "no-sound";
  }
}
