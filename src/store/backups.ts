import * as v from "valibot";
import type { Backup } from "../formats/backup.ts";
import { RECORD_SCHEMAS, STORE_NAMES, type StoreName } from "../formats/records.ts";
import { announceChange, COLLECTIONS } from "./collections.ts";
import { inBatches, readAll, transact } from "./database.ts";
import { askToPersist } from "./persistence.ts";

export type Records = Pick<Backup, StoreName>;
type Stored = Backup[StoreName][number];

export interface Tally {
  added: number;
  updated: number;
  /** The same here, or newer. */
  kept: number;
  /** Of those added, the ones that this version cannot show. */
  unreadable: number;
}

export type RestoreTally = Record<StoreName, Tally>;

export async function allRecords(): Promise<Records> {
  const stores = STORE_NAMES.map(async (name) => [name, await readAll(name, (record) => record)]);
  return Object.fromEntries(await Promise.all(stores));
}

/**
 * Merges a backup in, all of it or none. A record replaces only an older one, and nothing is deleted.
 * With `preview`, it counts what it would do and writes nothing.
 */
export async function restore(records: Records, preview = false): Promise<RestoreTally> {
  const tallies = await transact(STORE_NAMES, async (transaction) => {
    const counted: Partial<RestoreTally> = {};
    for (const name of STORE_NAMES) {
      const store = transaction.objectStore(name);
      const readable = (record: Stored): boolean => v.is(RECORD_SCHEMAS[name], record);
      const tally = { added: 0, updated: 0, kept: 0, unreadable: 0 };
      await inBatches(records[name], async (record) => {
        const here: Stored | undefined = await store.get(record.id);
        const [theirs, ours] = [Number(record.updatedAt), Number(here?.updatedAt) || 0];
        const replaces = here && (theirs > ours || (theirs === ours && !readable(here))) && readable(record);
        tally[!here ? "added" : replaces ? "updated" : "kept"]++;
        if (!here && !readable(record)) tally.unreadable++;
        if (!preview && (!here || replaces)) await store.put(record);
      });
      counted[name] = tally;
    }
    return counted as RestoreTally;
  });
  if (!preview) {
    STORE_NAMES.forEach(announceChange);
    askToPersist();
    await Promise.all(STORE_NAMES.map((name) => COLLECTIONS[name].refresh()));
  }
  return tallies;
}

/** How many records have changed since a moment. */
export function changedSince(time: number): number {
  return STORE_NAMES.reduce(
    (sum, name) =>
      sum + COLLECTIONS[name].contents.value.items.filter(({ updatedAt }) => updatedAt > time).length,
    0,
  );
}
