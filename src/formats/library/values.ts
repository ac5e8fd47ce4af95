// Single values, as they come in a JSON field or a table's cell.
import { type Quantity, type Units, unitOf } from "../quantities.ts";
import { readQuantity } from "../typed.ts";

const LONGEST_TEXT = 2000;
const SCIENTIFIC = /^\d+([.,]\d+)?e[-+]?\d+$/i;
/** Files carry noise such as 12000.017 rpm and 6.349999999 mm. */
const DECIMALS: Partial<Record<Quantity, number>> = { rpm: 0, feed: 2 };

export function words(value: unknown): string {
  if (typeof value === "number") return String(value);
  return typeof value === "string"
    ? value
        .slice(0, LONGEST_TEXT)
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim()
    : "";
}

/** A value in the engine's unit, or undefined if it is missing, unreadable or 0, which files write for "unknown". */
export function measure(quantity: Quantity, value: unknown, units: Units = "mm"): number | undefined {
  if (value === undefined || value === "") return undefined;
  let amount: number;
  if (typeof value === "number" || SCIENTIFIC.test(words(value))) {
    amount = Number(String(value).replace(",", ".")) * unitOf(quantity, units).size;
  } else {
    const reading = readQuantity(quantity, words(value).replace(/""/, '"'), units);
    amount = reading.ok ? reading.value : 0;
  }
  const rounded = Number(amount.toFixed(DECIMALS[quantity] ?? 6));
  return rounded > 0 && rounded < 1e6 ? rounded : undefined;
}

export function unitsIn(text: string): Units | undefined {
  if (/(^|[^a-z])(mm|millimet|metric)/i.test(text)) return "mm";
  return /(^|[^a-z])(in|inch|inches|ipm|imperial)($|[^a-z])|["”″]/i.test(text) ? "in" : undefined;
}

/** Whether a cutter's name gives this size in this unit, as "6mm" or "1/4 in" does. */
export function namesSize(name: string, size: number, units: Units): boolean {
  const sizes = name.slice(0, 200).match(/\d+\/\d+|\d*[.,]?\d+ ?(mm|in\b|inch|["”″])/gi) ?? [];
  const wanted = size * unitOf("length", units).size;
  return sizes.some((text) => Math.abs((measure("length", text) ?? 0) / wanted - 1) < 0.005);
}
