import * as v from "valibot";
import { CAUSE_IDS, MOVE_IDS, OUTCOMES } from "../engine/diagnose/ids.ts";
import { SYMPTOMS } from "../engine/diagnose/symptoms.ts";
import { cutFields, positive } from "./job-schema.ts";

export const symptomsSchema = v.array(v.picklist(SYMPTOMS));

/** A correction that was tried, and how it went. */
export const attemptSchema = v.object({
  id: v.picklist(MOVE_IDS),
  cause: v.picklist(CAUSE_IDS),
  change: v.optional(v.partial(v.object({ ...cutFields, stickoutMm: positive }))),
  outcome: v.picklist(OUTCOMES),
  symptoms: symptomsSchema,
  at: v.number(),
});

export type LoggedAttempt = v.InferOutput<typeof attemptSchema>;
