// Whether one frame's loudest tone off the spindle's harmonics is chatter.
import { heardWhenIdle } from "./background.ts";
import { decibels, type Spectra, type Tone } from "./spectra.ts";
import { offComb, type Tracked, toleranceHz } from "./spindle-track.ts";

export interface StrayTone {
  hz: number;
  chatter: boolean;
}

const LOWEST_CHATTER_HZ = 130;
/** A vacuum cleaner turns at up to 42,000 rpm: an estimate. */
const FASTEST_MOTOR_HZ = 700;
/** Levels against the loudest harmonic, in dB. Sidebands are chatter's mark, so with them less will do. */
const NOTABLE_DB = -10;
const WITH_SIDEBANDS_DB = -7;
const ALONE_DB = -2;
/** Against the noise. An idle mill's own tones reach 18 dB. */
const NOTABLE_PROMINENCE_DB = 17;
const CHATTER_PROMINENCE_DB = 21;

/** Three tones in a series from a low, stray root are another motor's, or this spindle's at a speed far from the stated one. */
function belongsToSeries(tone: Tone, tones: Tone[], roots: number[], binHz: number): boolean {
  return roots.some((root) => {
    const spacing = tone.hz / Math.round(tone.hz / root);
    const inSeries = ({ hz }: Tone): boolean => offComb(hz, spacing) < 1.5 * toleranceHz(hz, binHz);
    return Math.abs(spacing - root) < binHz && tones.filter(inSeries).length >= 3;
  });
}

/** `driftShare` is how much the speed moves within the frame. */
export function strayToneIn(
  { tones, spindleHz }: Tracked,
  flutes: number,
  binHz: number,
  driftShare: number,
  idle?: Spectra,
): StrayTone | undefined {
  const isHarmonic = ({ hz }: Tone): boolean =>
    offComb(hz, spindleHz) < Math.min(spindleHz / 4, binHz + hz * (0.002 + driftShare));
  const harmonics = tones.filter(isHarmonic);
  // An unsteady speed gives a loud harmonic skirts.
  const isSkirt = ({ hz, power }: Tone): boolean =>
    harmonics.some((each) => each.power > power && Math.abs(each.hz - hz) < hz / 70);
  const strays = tones.filter((tone) => !isHarmonic(tone) && !isSkirt(tone));
  const tone = strays.find((each) => each.hz > LOWEST_CHATTER_HZ && !(idle && heardWhenIdle(each, idle)));
  if (!tone) return undefined;
  const levelDb = decibels(tone.power / (harmonics[0]?.power ?? 0));
  if (levelDb < NOTABLE_DB || tone.prominenceDb < NOTABLE_PROMINENCE_DB) return undefined;

  const hasSidebands = strays.some(({ hz }) =>
    [1, flutes].some(
      (turns) => Math.abs(Math.abs(hz - tone.hz) - turns * spindleHz) < toleranceHz(hz, binHz),
    ),
  );
  const roots = strays
    .flatMap(({ hz }) => [hz, hz / flutes])
    .filter((hz) => hz > 0.4 * spindleHz && hz < 1.7 * spindleHz);
  const motors = strays.map(({ hz }) => hz).filter((hz) => hz < FASTEST_MOTOR_HZ);
  const chatter =
    tone.prominenceDb > CHATTER_PROMINENCE_DB &&
    levelDb > (hasSidebands ? WITH_SIDEBANDS_DB : ALONE_DB) &&
    !belongsToSeries(tone, tones, hasSidebands ? roots : [...roots, ...motors], binHz);
  return { hz: tone.hz, chatter };
}
