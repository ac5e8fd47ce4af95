// What a user keeps. docs/formats.md says what may change here without a new version.

import * as v from "valibot";
import { attemptSchema } from "./attempt-schema.ts";
import { cutFitsJob, nameSchema, noteSchema, recipeFields } from "./job-schema.ts";

const timestamp = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));
const stored = { id: v.pipe(nameSchema, v.nonEmpty()), updatedAt: timestamp };

export const RESULTS = ["untried", "good", "poor"] as const;

// Records are loose objects: fields from a newer version survive being saved again by this one.
export const favoriteSchema = v.pipe(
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

export const RECORD_SCHEMAS = { favorites: favoriteSchema };
export type StoreName = keyof typeof RECORD_SCHEMAS;
export type RecordOf<Name extends StoreName> = v.InferOutput<(typeof RECORD_SCHEMAS)[Name]>;
export const STORE_NAMES = Object.keys(RECORD_SCHEMAS) as StoreName[];
