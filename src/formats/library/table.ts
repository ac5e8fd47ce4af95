// A CSV file as rows under a header, wherever the header stands and whatever separates the cells.
import Papa from "papaparse";
import { MOST_CUTTERS, TOO_MANY } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { words } from "./values.ts";

export interface Table {
  header: string[];
  /** Blank rows and repeats of the header are left out. */
  rows: { cells: string[]; place: string }[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const TITLE_LINES = 50;
/** Room for a blank row after each cutter, and for notes of several lines. */
const MOST_LINES = 10 * MOST_CUTTERS;
const LONGEST_LINE = 20_000;

/** Looked at before parsing, which would take minutes over 64 MB of commas or line breaks. */
function refuseOversize(text: string): void {
  const breaks = /\r\n?|\n|$/g;
  for (let [lines, start] = [0, 0]; start < text.length; start = breaks.lastIndex) {
    if ((breaks.exec(text)?.index ?? 0) - start > LONGEST_LINE)
      throw new Refusal(`Line ${lines + 1} is far too long for a table of cutters.`);
    if (++lines > MOST_LINES)
      throw new Refusal("It has over 200,000 lines. Chipwise reads up to 20,000 cutters.");
  }
}

/** Undoes the apostrophe that keeps a spreadsheet from taking text for a formula. */
const cellText = (cell: string): string => words(cell).replace(/^' ?(?=['\s]*[=+\-@])/, "");

/** `scoreOf` says how much a row looks like the header, and 0 if it cannot be. */
export function readTable(text: string, scoreOf: (cells: string[]) => number): Table | undefined {
  const head = text.slice(0, TITLE_LINES * 1000).split(/\r\n?|\n/, TITLE_LINES);
  let best = { score: 0, line: 0, delimiter: "" };
  head.forEach((row, line) => {
    for (const delimiter of DELIMITERS) {
      const score = scoreOf((Papa.parse<string[]>(row, { delimiter }).data[0] ?? []).map(cellText));
      if (score > best.score) best = { score, line, delimiter };
    }
  });
  if (best.score === 0) return undefined;

  refuseOversize(text);
  const body = text
    .split(/\r\n?|\n/)
    .slice(best.line)
    .join("\n");
  const { data, errors } = Papa.parse<string[]>(body, { delimiter: best.delimiter, newline: "\n" });
  // A stray quote swallows the rows after it.
  const swallowing = errors.find(
    ({ code, row = 0 }) => code === "MissingQuotes" || data[row]?.some((cell) => cell.includes("\n")),
  );
  if (swallowing) {
    throw new Refusal(
      `Row ${best.line + (swallowing.row ?? 0) + 1} opens a quotation mark and does not close it, or the file is cut short.`,
    );
  }
  const filled = data
    .map((cells, index) => ({ cells, index }))
    .filter(({ cells }) => cells.some((cell) => cell.trim()));
  if (filled.length > MOST_CUTTERS + 1) throw new Refusal(TOO_MANY);
  const [first, ...rest] = filled.map(({ cells, index }) => ({
    cells: cells.map(cellText),
    place: `Row ${best.line + index + 1}`,
  }));
  const header = first?.cells ?? [];
  return { header, rows: rest.filter(({ cells }) => cells.some((cell, column) => cell !== header[column])) };
}

/** Why a row's cells cannot be trusted to stand under their headings. */
export function misalignment(header: string[], cells: string[]): string | undefined {
  return cells.slice(header.length).some(Boolean)
    ? "It has more cells than the header. A comma in a name or a number needs quotation marks around it."
    : undefined;
}
