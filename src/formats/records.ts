// What a user keeps. docs/formats.md says what may change here without a new version.

import * as v from "valibot";
import { attemptSchema } from "./attempt-schema.ts";
import {
  cutFields,
  cutFitsJob,
  machineSchema,
  materialSchema,
  nameSchema,
  noteSchema,
  positive,
  recipeFields,
  toolSchema,
} from "./job-schema.ts";
import { MOST_PRESETS } from "./limits.ts";

export const timestamp = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));
export const idSchema = v.pipe(nameSchema, v.nonEmpty());
const stored = { id: idSchema, updatedAt: timestamp };

export const RESULTS = ["untried", "good", "poor"] as const;

// Records are loose objects: fields from a newer version survive being saved again by this one.
const favoriteSchema = v.pipe(
  v.looseObject({
    ...stored,
    name: nameSchema,
    notes: noteSchema,
    result: v.picklist(RESULTS),
    attempts: v.array(attemptSchema),
    ...recipeFields,
  }),
  cutFitsJob(),
);

export type Favorite = v.InferOutput<typeof favoriteSchema>;

const presetSchema = v.object({
  ...v.partial(v.object(cutFields)).entries,
  name: nameSchema,
  rpm: positive,
  feedMmMin: positive,
});

const cutterSchema = v.looseObject({
  ...stored,
  tool: toolSchema,
  vendor: v.optional(nameSchema),
  /** The tool's fields that hold a guess. */
  guessed: v.array(nameSchema),
  remarks: v.array(noteSchema),
  presets: v.pipe(v.array(presetSchema), v.maxLength(MOST_PRESETS)),
});

export type OwnCutter = v.InferOutput<typeof cutterSchema>;

export const RECORD_SCHEMAS = {
  favorites: favoriteSchema,
  machines: v.looseObject({ ...stored, machine: machineSchema }),
  cutters: cutterSchema,
  materials: v.looseObject({ ...stored, material: materialSchema }),
};
export type StoreName = keyof typeof RECORD_SCHEMAS;
export type RecordOf<Name extends StoreName> = v.InferOutput<(typeof RECORD_SCHEMAS)[Name]>;
export const STORE_NAMES = Object.keys(RECORD_SCHEMAS) as StoreName[];
