import { signal, useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { assess, overallStatus } from "../../engine/checks.ts";
import { type Pocket, pocketMinutes } from "../../engine/pocket-time.ts";
import type { Analysis } from "../../engine/types.ts";
import type { Recipe } from "../../formats/job-schema.ts";
import type { Favorite } from "../../formats/records.ts";
import { favorites } from "../../store/collections.ts";
import { units } from "../../store/settings.ts";
import { PickButton } from "../pickers/pick-button.tsx";
import type { StepProps } from "../plan/step.tsx";
import { FavoritePicker } from "../saved/favorite-picker.tsx";
import { STATUS_WORDS } from "../text/checks.ts";
import { roughly, show } from "../text/show.ts";
import { Field } from "../widgets/field.tsx";
import { within } from "../widgets/field-reading.ts";
import { Row, Rows } from "../widgets/row.tsx";
import { fastest } from "./fastest.ts";
import { View } from "./view.tsx";

const USUAL_POCKET = {
  in: { lengthMm: 101.6, widthMm: 76.2, depthMm: 12.7 },
  mm: { lengthMm: 100, widthMm: 75, depthMm: 10 },
};
const SIDES: [keyof Pocket, string][] = [
  ["lengthMm", "Pocket length"],
  ["widthMm", "Pocket width"],
  ["depthMm", "Pocket depth"],
];
const typedPocket = signal<Partial<Pocket>>({});

function duration(minutes: number | undefined): string {
  if (minutes === undefined) return "does not fit";
  if (minutes < 1) return `${Math.ceil(minutes * 60)} s`;
  return minutes < 120 ? `${minutes.toFixed(minutes < 10 ? 1 : 0)} min` : `${(minutes / 60).toFixed(1)} h`;
}

export function CompareView({ plan }: StepProps): VNode {
  const saved = useSignal<Favorite | undefined>(undefined);
  const pocket = { ...USUAL_POCKET[units.value], ...typedPocket.value };
  const sides = [plan, saved.value ?? { job: plan.job, cut: fastest.value?.cut ?? plan.cut }].map(
    ({ job, cut }) => ({ job, cut, ...assess(job, cut) }),
  );
  const line = (label: string, of: (side: Recipe & Analysis) => ComponentChildren): VNode => (
    <tr>
      <th scope="row">{label}</th>
      {sides.map((side, index) => (
        <td key={index}>{of(side)}</td>
      ))}
    </tr>
  );

  function picker(close: () => void): VNode {
    function pick(favorite?: Favorite): void {
      saved.value = favorite;
      close();
    }
    return (
      <>
        <Rows>
          <Row title="The fastest safe cut" onClick={() => pick()} />
        </Rows>
        <FavoritePicker heading="Saved cuts" onPick={pick} />
        {favorites.contents.value.items.length === 0 && (
          <p class="quiet">Save a cut, and you can compare with it here.</p>
        )}
      </>
    );
  }

  return (
    <View id="compare" title="Compare two cuts" plan={plan}>
      <PickButton label="Compare with" value={saved.value?.name ?? "The fastest safe cut"}>
        {picker}
      </PickButton>
      <table class="side-by-side compact">
        <thead>
          <tr>
            <td />
            <th scope="col">Now</th>
            <th scope="col">{saved.value ? "Saved" : "Fastest"}</th>
          </tr>
        </thead>
        <tbody>
          {line("Pocket time", ({ job, cut }) => (
            <b>{duration(pocketMinutes(job.tool, cut, pocket))}</b>
          ))}
          {line("Removal", (side) => show("removal", side.mrrMm3Min))}
          {line("Power", (side) => show("power", side.powerW))}
          {line("Force", (side) => show("force", roughly(side.meanForceN)))}
          {line("Bend", (side) => show("fine", side.deflectionMm))}
          {line("Checks", (side) => STATUS_WORDS[overallStatus(side)])}
          {line("Spindle", ({ cut }) => show("rpm", cut.rpm))}
          {line("Feed", ({ cut }) => show("feed", cut.feedMmMin))}
          {line("Depth", ({ cut }) => show("length", cut.docMm))}
        </tbody>
      </table>
      <div class="columns">
        {SIDES.map(([side, label]) => (
          <Field
            key={side}
            label={label}
            quantity="length"
            value={pocket[side]}
            refuse={within("length", 0.01, 5000)}
            onChange={(value) => {
              typedPocket.value = { ...typedPocket.value, [side]: value };
            }}
          />
        ))}
      </div>
      <p class="quiet">Times leave out acceleration and rapid moves, so the real job takes longer.</p>
    </View>
  );
}
