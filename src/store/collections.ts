import { type Signal, signal } from "@preact/signals";
import * as v from "valibot";
import { RECORD_SCHEMAS, type RecordOf, type StoreName } from "../formats/records.ts";
import { storageProblem, transact, withDatabase } from "./database.ts";

export interface Contents<T> {
  loaded: boolean;
  /** Newest first. */
  items: readonly T[];
  /** Records that this version cannot read. They stay in the database, untouched. */
  unreadable: number;
  problem?: string;
}

export interface Collection<T> {
  contents: Signal<Contents<T>>;
  refresh(): Promise<void>;
  put(...records: T[]): Promise<void>;
  remove(...ids: string[]): Promise<void>;
}

const otherTabs = new BroadcastChannel("chipwise");

/** randomUUID is missing on plain HTTP, where the app must still save. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

export function announceChange(name: StoreName): void {
  otherTabs.postMessage(name);
}

function collection<Name extends StoreName>(name: Name): Collection<RecordOf<Name>> {
  type Item = RecordOf<Name>;
  const schema = RECORD_SCHEMAS[name];
  const contents = signal<Contents<Item>>({ loaded: false, items: [], unreadable: 0 });
  const newestFirst = (items: Item[]): Item[] => items.sort((a, b) => b.updatedAt - a.updatedAt);

  async function refresh(): Promise<void> {
    try {
      const records: unknown[] = await withDatabase((database) => database.getAll(name));
      const items = records.flatMap((record) => {
        const parsed = v.safeParse(schema, record);
        return parsed.success ? [parsed.output as Item] : [];
      });
      contents.value = { loaded: true, items: newestFirst(items), unreadable: records.length - items.length };
    } catch (error) {
      contents.value = { ...contents.value, loaded: true, problem: storageProblem(error) };
    }
  }

  async function change(added: Item[], removed: string[]): Promise<void> {
    const checked = added.map((record) => v.parse(schema, record) as Item);
    await transact([name], async (transaction) => {
      const store = transaction.objectStore(name);
      await Promise.all([
        ...checked.map(async (record) => store.put(record)),
        ...removed.map(async (id) => store.delete(id)),
      ]);
    });
    const replaced = new Set([...removed, ...checked.map(({ id }) => id)]);
    const kept = contents.value.items.filter(({ id }) => !replaced.has(id));
    contents.value = { ...contents.value, items: newestFirst([...checked, ...kept]) };
    announceChange(name);
  }

  otherTabs.addEventListener("message", ({ data }) => data === name && refresh());
  void refresh();
  return { contents, refresh, put: (...records) => change(records, []), remove: (...ids) => change([], ids) };
}

export const favorites = collection("favorites");
