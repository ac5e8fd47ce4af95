import * as v from "valibot";
import { fieldsOf, jsonIn, textOf } from "./file-text.ts";
import { machineSchema } from "./job-schema.ts";
import { UNIT_SYSTEMS } from "./quantities.ts";
import { idSchema, STORE_NAMES, type StoreName, timestamp } from "./records.ts";
import { attempt, DAMAGED, type Read, Refusal } from "./refusal.ts";

const FORMAT = "chipwise-backup";
const VERSION = 1;

/** Records pass as they are, so that one which this version cannot read still survives a backup. */
const records = v.array(v.looseObject({ id: idSchema }));

const backupSchema = v.object({
  savedAt: timestamp,
  settings: v.object({
    units: v.picklist(UNIT_SYSTEMS),
    machine: v.fallback(v.optional(machineSchema), undefined),
  }),
  ...(Object.fromEntries(STORE_NAMES.map((name) => [name, records])) as Record<StoreName, typeof records>),
});

export type Backup = v.InferOutput<typeof backupSchema>;

export function writeBackup(backup: Backup): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...backup });
}

export function readBackup(bytes: Uint8Array): Read<{ backup: Backup }> {
  return attempt(() => {
    const json = fieldsOf(jsonIn(textOf(bytes)));
    if (json.format !== FORMAT)
      throw new Refusal("It is not a Chipwise backup. A tool library goes in under Shop, Import cutters.");
    if (Number(json.version) > VERSION)
      throw new Refusal("It is from a newer Chipwise. Go online, update, and restore it then.");
    if (json.version !== VERSION) throw new Refusal(DAMAGED);
    return { backup: v.parse(backupSchema, json, { abortEarly: true }) };
  });
}
