import { type ReadonlySignal, signal } from "@preact/signals";
import * as v from "valibot";
import { RECORD_SCHEMAS, type RecordOf, type StoreName } from "../formats/records.ts";
import { inBatches, readAll, storageProblem, transact } from "./database.ts";
import { askToPersist } from "./persistence.ts";

export interface Contents<T> {
  loaded: boolean;
  /** Newest first. */
  items: readonly T[];
  /** Records that this version cannot read. They stay in the database, untouched. */
  unreadable: number;
  problem?: string;
}

export interface Collection<T> {
  /** Loaded when first asked for. */
  readonly contents: ReadonlySignal<Contents<T>>;
  refresh(): Promise<void>;
  put(record: T): Promise<void>;
  /** Stores all or none. `onProgress` is told how many are done. */
  putAll(records: readonly T[], onProgress?: (done: number) => void): Promise<void>;
  remove(ids: readonly string[]): Promise<void>;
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
  let wanted = false;

  async function refresh(): Promise<void> {
    wanted = true;
    try {
      const records = await readAll(name, (record) => {
        const parsed = v.safeParse(schema, record);
        return parsed.success ? (parsed.output as Item) : undefined;
      });
      const items = records.filter((item) => item !== undefined);
      contents.value = { loaded: true, items: newestFirst(items), unreadable: records.length - items.length };
    } catch (error) {
      contents.value = { ...contents.peek(), loaded: true, problem: storageProblem(error) };
    }
  }

  async function change(
    added: readonly Item[],
    removed: readonly string[],
    onProgress?: (done: number) => void,
  ): Promise<void> {
    await transact([name], async (transaction) => {
      const store = transaction.objectStore(name);
      await inBatches(added, async (record) => store.put(v.parse(schema, record)), onProgress);
      await inBatches(removed, async (id) => store.delete(id));
    });
    const replaced = new Set([...removed, ...added.map(({ id }) => id)]);
    const kept = contents.peek().items.filter(({ id }) => !replaced.has(id));
    contents.value = { ...contents.peek(), items: newestFirst([...added, ...kept]) };
    announceChange(name);
    askToPersist();
  }

  otherTabs.addEventListener("message", ({ data }) => data === name && wanted && refresh());
  return {
    get contents() {
      if (!wanted) void refresh();
      return contents;
    },
    refresh,
    put: (record) => change([record], []),
    putAll: (records, onProgress) => change(records, [], onProgress),
    remove: (ids) => change([], ids),
  };
}

export const favorites = collection("favorites");
export const ownMachines = collection("machines");
export const ownCutters = collection("cutters");
export const ownMaterials = collection("materials");

export const COLLECTIONS: { [Name in StoreName]: Collection<RecordOf<Name>> } = {
  favorites,
  machines: ownMachines,
  cutters: ownCutters,
  materials: ownMaterials,
};
