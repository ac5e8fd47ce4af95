// A controller's `$$` listing, as pasted from a console or saved by Universal Gcode Sender.
import { HIGHEST_RPM, LARGEST_FILE, TOO_LARGE } from "./limits.ts";
import { attempt, type Read, Refusal } from "./refusal.ts";

export interface GrblListing {
  /** The line of prose above it, where there is one. */
  title: string;
  /** The slower of X and Y. It is the rapid rate, which can be twice a sane cutting feed. */
  maxFeedMmMin?: number;
  maxPlungeMmMin?: number;
  maxRpm?: number;
  minRpm?: number;
  /** The top speed is one that controllers ship with, whatever their spindle. */
  placeholderRpm: boolean;
}

const MOST_LINES = 20_000;
const MOST_LISTINGS = 50;
const SETTING = /\$(\d{1,3}) ?= ?(\d{1,7}(?:[.,]\d+)?)/g;
const UGS_SETTING = /"key"\s*:\s*"(\$\d+)"\s*,\s*"value"\s*:\s*"?/g;

function listingOf(title: string, settings: Map<number, number>): GrblListing {
  const within = (key: number, low: number, high: number): number | undefined => {
    const value = settings.get(key) ?? 0;
    return value >= low && value <= high ? value : undefined;
  };
  const rates = [110, 111].flatMap((key) => within(key, 1, 100_000) ?? []);
  const maxRpm = within(30, 20, HIGHEST_RPM);
  return {
    title,
    maxFeedMmMin: rates.length > 0 ? Math.min(...rates) : undefined,
    maxPlungeMmMin: within(112, 1, 100_000),
    maxRpm,
    minRpm: within(31, 20, maxRpm ?? HIGHEST_RPM),
    placeholderRpm: maxRpm !== undefined && (maxRpm <= 1024 || maxRpm === 10_000),
  };
}

export function readGrbl(text: string): Read<{ listings: GrblListing[] }> {
  return attempt(() => {
    if (text.length > LARGEST_FILE) throw new Refusal(TOO_LARGE);
    const lines = text.replace(UGS_SETTING, "$1=").split(/[\r\n]+/, MOST_LINES + 1);
    if (lines.length > MOST_LINES) throw new Refusal("It has over 20,000 lines. Paste only what follows $$.");
    const dumps: [string, Map<number, number>][] = [];
    let prose = "";
    for (const line of lines) {
      const found = [...line.slice(0, 10_000).matchAll(SETTING)];
      if (found.length === 0 && /^[\p{L}\d].{3}/u.test(line) && (prose === "" || /:\s*$/.test(line)))
        prose = line.trim().slice(0, 60);
      for (const [, key, value = ""] of found) {
        // A setting that comes round again starts the next listing.
        if (dumps.at(-1)?.[1].has(Number(key)) ?? true) dumps.push([prose.replace(/:$/, ""), new Map()]);
        dumps.at(-1)?.[1].set(Number(key), Number(value.replace(",", ".")));
        prose = "";
      }
    }
    if (dumps.length === 0)
      throw new Refusal(
        "It has no Grbl settings. Send $$ to the controller, and paste lines such as $110=5000.",
      );
    const listings = dumps
      .map((dump) => listingOf(...dump))
      .filter((each) => each.maxFeedMmMin || each.maxPlungeMmMin || each.maxRpm);
    if (listings.length === 0)
      throw new Refusal("It has none of $30, $110, $111 and $112, so the listing may be cut short.");
    if (listings.length > MOST_LISTINGS)
      throw new Refusal("It holds over 50 listings. Paste only the one that is current.");
    return { listings };
  });
}
