import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Choices, Range } from "../../engine/types.ts";
import { type Quantity, unitOf } from "../../formats/quantities.ts";
import { units } from "../../store/settings.ts";
import { Band, roundStops, trackAround } from "../widgets/band.tsx";
import { Field } from "../widgets/field.tsx";
import type { FieldRules } from "../widgets/field-reading.ts";
import { choose, type Planned } from "./wizard.ts";

interface Choice {
  field: keyof Choices;
  label: string;
  value: number;
}

/** One of the wizard's numbers: the suggestion until the user types another. */
export function ChoiceField({
  plan,
  field,
  ...rest
}: Choice & FieldRules & { plan: Planned; note?: string }): VNode {
  return (
    <Field
      {...rest}
      own={plan.choices[field] !== undefined}
      onChange={(value) => choose({ [field]: value })}
      onReset={() => choose({ [field]: undefined })}
    />
  );
}

interface BandProps extends Choice {
  quantity: Quantity;
  range: Range;
  /** The most that the slider may reach. */
  top?: number;
  ends?: [string, string];
}

export function ChoiceBand({ field, top, ...rest }: BandProps): VNode {
  const track = trackAround(rest.range, top);
  const { size } = unitOf(rest.quantity, units.value);
  const stops = useMemo(() => roundStops(track, size), [track.low, track.high, size]);
  return <Band {...rest} track={track} stops={stops} onChange={(value) => choose({ [field]: value })} />;
}
