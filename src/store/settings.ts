import { computed } from "@preact/signals";
import * as v from "valibot";
import { machineSchema } from "../formats/job-schema.ts";
import { UNIT_SYSTEMS } from "../formats/quantities.ts";
import { remembered } from "./remembered.ts";

const KEY = "chipwise.settings.1";

export const settings = remembered(
  KEY,
  {
    units: v.picklist(UNIT_SYSTEMS),
    /** The machine that a new cut starts on. */
    machine: v.optional(machineSchema),
    recentMaterials: v.array(v.string()),
    installHintDismissed: v.boolean(),
    lastBackupAt: v.number(),
    /** When the reminder to back up was last put off. */
    remindedAt: v.number(),
  },
  {
    units: navigator.language === "en-US" ? "in" : "mm",
    recentMaterials: [],
    installHintDismissed: false,
    lastBackupAt: 0,
    remindedAt: 0,
  },
);

export const units = computed(() => settings.state.value.units);

addEventListener("storage", ({ key }) => key === KEY && settings.reload());
