import { type ReadonlySignal, signal } from "@preact/signals";
import * as v from "valibot";

export interface Remembered<T> {
  state: ReadonlySignal<T>;
  update(change: Partial<T>): void;
  /** As `update`, but written a moment later, or when the page is hidden. */
  updateWhileTyping(change: Partial<T>): void;
  reload(): void;
}

const WRITE_DELAY_MS = 400;

/** True while the browser refuses to keep settings and work in progress. */
export const cannotRemember = signal(false);

/**
 * A small object kept in localStorage, which unlike IndexedDB can be read before the first paint.
 * A field that cannot be read falls back alone, and leaves the others as they were.
 */
export function remembered<Entries extends v.ObjectEntries>(
  key: string,
  entries: Entries,
  initial: v.InferOutput<v.ObjectSchema<Entries, undefined>>,
): Remembered<typeof initial> {
  function read(): typeof initial {
    try {
      const saved = JSON.parse(localStorage.getItem(key) ?? "{}");
      const fields = Object.entries(entries).flatMap(([field, schema]) => {
        const parsed = field in saved ? v.safeParse(schema, saved[field]) : undefined;
        return parsed?.success ? [[field, parsed.output]] : [];
      });
      return { ...initial, ...Object.fromEntries(fields) };
    } catch {
      return initial;
    }
  }

  const state = signal(read());
  let waiting: ReturnType<typeof setTimeout> | undefined;

  function write(): void {
    clearTimeout(waiting);
    waiting = undefined;
    try {
      localStorage.setItem(key, JSON.stringify(state.peek()));
      cannotRemember.value = false;
    } catch {
      cannotRemember.value = true;
    }
  }

  // A phone may end a hidden page without a pagehide.
  for (const event of ["pagehide", "visibilitychange"]) addEventListener(event, () => waiting && write());
  return {
    state,
    reload() {
      state.value = read();
    },
    update(change) {
      state.value = { ...state.peek(), ...change };
      write();
    },
    updateWhileTyping(change) {
      state.value = { ...state.peek(), ...change };
      waiting ??= setTimeout(write, WRITE_DELAY_MS);
    },
  };
}
