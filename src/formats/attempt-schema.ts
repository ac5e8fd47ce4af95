import * as v from "valibot";
import { CAUSES, type CauseId } from "../engine/diagnose/causes.ts";
import { OUTCOMES } from "../engine/diagnose/follow-up.ts";
import { MOVE_IDS } from "../engine/diagnose/moves.ts";
import { SYMPTOMS } from "../engine/diagnose/symptoms.ts";
import { cutFields, positive } from "./job-schema.ts";

export const symptomsSchema = v.array(v.picklist(SYMPTOMS));

/** A correction that was tried, and how it went. Favorites store these ids, so one is never removed or renamed. */
export const attemptSchema = v.object({
  id: v.picklist(MOVE_IDS),
  cause: v.picklist(Object.keys(CAUSES) as CauseId[]),
  change: v.optional(v.partial(v.object({ ...cutFields, stickoutMm: positive }))),
  outcome: v.picklist(OUTCOMES),
  symptoms: symptomsSchema,
  at: v.number(),
});

export type LoggedAttempt = v.InferOutput<typeof attemptSchema>;
