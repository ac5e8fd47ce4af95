import type { VNode } from "preact";
import type { Correction } from "../../engine/diagnose/correction.ts";
import { overrideFor, overrideReaches } from "../../engine/diagnose/correction.ts";
import type { Progress } from "../../engine/diagnose/follow-up.ts";
import type { Job } from "../../engine/types.ts";
import { inLine } from "../../formats/names.ts";
import { CAUSE_WORDS } from "../text/causes.ts";
import { MOVE_WORDS, WHEN_WORDS } from "../text/corrections.ts";
import { entriesOf, FIELD_TEXT, show, showField, showSpeed } from "../text/show.ts";

interface Props {
  correction: Correction;
  /** The cut before the change, when its numbers are known. */
  running?: Progress;
  first?: boolean;
}

function atTheMachine({ change }: Correction, job: Job, programmedFeed: number): string {
  const speed = change?.rpm && `Set the spindle to ${showSpeed(job, change.rpm)}.`;
  if (!change?.feedMmMin) return speed || "";
  const override = overrideFor(programmedFeed, change.feedMmMin);
  const newFeed = show("feed", change.feedMmMin);
  const feed = overrideReaches(programmedFeed, change.feedMmMin)
    ? `Set feed override to ${override}%. Next time use ${newFeed}.`
    : `Set feed override to ${override}%, as far as it goes. Then redo the toolpath at ${newFeed}.`;
  return [speed, feed].filter(Boolean).join(" ");
}

export function CorrectionPanel({ correction, running, first }: Props): VNode {
  const { id, cause, when, change, after } = correction;
  const [name, how] = MOVE_WORDS[id];
  return (
    <div class={first ? "panel stack correction first" : "panel stack correction"}>
      {(first || !running) && <p class="quiet">{WHEN_WORDS[when]}</p>}
      <h3>{name}</h3>
      {first && running && when === "now" && (
        <p>
          <b>{atTheMachine(correction, running.job, running.programmedFeedMmMin)}</b>
        </p>
      )}
      {running &&
        change &&
        entriesOf(change).map(([field, value]) => {
          const { label, quantity } = FIELD_TEXT[field];
          const before = field === "stickoutMm" ? running.job.tool.stickoutMm : running.cut[field];
          return (
            <dl key={field} class="change">
              <dt>{label}</dt>
              <dd>
                {show(quantity, before)} →{" "}
                <b>{first ? show(quantity, value) : showField(running.job, field, value)}</b>
              </dd>
            </dl>
          );
        })}
      {how && <p>{how}</p>}
      {!first && cause !== "mechanical" && (
        <p class="quiet">
          Helps if {inLine(CAUSE_WORDS[cause].name)}.
          {after && ` It pulls against “${MOVE_WORDS[after][0]}”: try that first.`}
        </p>
      )}
    </div>
  );
}
