import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Choices, Range } from "../../engine/types.ts";
import { GRIDS, type Quantity, unitOf } from "../../formats/quantities.ts";
import { units } from "../../store/settings.ts";
import { Band, roundStops, trackAround } from "../widgets/band.tsx";
import { Button } from "../widgets/button.tsx";
import { Field, type FieldProps } from "../widgets/field.tsx";
import type { FieldRules } from "../widgets/field-reading.ts";
import { checkpoint, choose, type Planned, takeSuggestion } from "./wizard.ts";

interface Choice {
  plan: Planned;
  field: keyof Choices;
  label: string;
  value: number;
}

/** One of the wizard's numbers: the suggestion until the user types another. */
export function ChoiceField({ plan, field, ...rest }: Choice & FieldRules & Partial<FieldProps>): VNode {
  return (
    <Field
      own={plan.choices[field] !== undefined}
      onChange={(value) => choose({ [field]: value })}
      onUndo={checkpoint()}
      {...rest}
    />
  );
}

/** Its place is kept, so that the first keystroke or drag moves nothing. */
export function SuggestionButton({ plan, field, label }: Omit<Choice, "value">): VNode {
  return (
    <Button
      plain
      disabled={plan.choices[field] === undefined}
      label={`Use suggestion for ${label}`}
      onClick={() => takeSuggestion(field)}
    >
      Use suggestion
    </Button>
  );
}

interface BandProps extends Choice {
  quantity: Quantity;
  range: Range;
  /** The most that the slider may reach. */
  top?: number;
  ends?: [string, string];
}

export function ChoiceBand({ plan, field, top, ...rest }: BandProps): VNode {
  const track = trackAround(rest.range, top);
  const { size } = unitOf(rest.quantity, units.value);
  const stops = useMemo(() => roundStops(track, size), [track.low, track.high, size]);
  const grid = GRIDS[units.value];
  // Rounded as the suggestion is, or one at the very end of its range would seem to lie outside it.
  function rounded(value: number): number {
    if (rest.quantity === "fine") return value;
    const step = rest.quantity === "feed" ? grid.feedStep(value) : grid.lengthStep(value);
    return Math.round(value / step) * step || value;
  }
  const range = { low: rounded(rest.range.low), high: Math.min(rounded(rest.range.high), track.high) };
  return (
    <Band
      {...rest}
      range={range}
      track={track}
      stops={stops}
      onChange={(value) => choose({ [field]: value })}
    >
      <SuggestionButton plan={plan} field={field} label={rest.label} />
    </Band>
  );
}
