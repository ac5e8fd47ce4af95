import type { VNode } from "preact";
import { entryFeeds } from "../../engine/ranges.ts";
import type { Cut, Range } from "../../engine/types.ts";
import { numberText, unitOf } from "../../formats/quantities.ts";
import { units } from "../../store/settings.ts";
import { Picture, polyline, spaced } from "./picture.tsx";

const COIL = spaced(60, 5 * Math.PI).map((turn): [number, number] => [
  -20 * Math.sin(turn),
  17 + 1.9 * turn - 6 * Math.cos(turn),
]);

/** The three ways into the stock, each with its feed. */
export function EntryPicture({ cut }: { cut: Cut }): VNode {
  const { ramp, helix } = entryFeeds(cut.feedMmMin);
  const { label: unit, size } = unitOf("feed", units.value);
  const between = ({ low, high }: Range): string =>
    [low, high].map((feed) => Number((feed / size).toPrecision(2))).join("–");
  const ways = [
    ["Plunge", numberText("feed", cut.plungeMmMin, units.value), "M0 12v38m-5-6 5 6 5-6"],
    ["Ramp", between(ramp), "M-36 24l72 24m-6-7 6 7-9 2"],
    ["Helix", between(helix), `${polyline(COIL)}m-6-6 6 6-6 5`],
  ];
  return (
    <Picture label={ways.map(([name, feed]) => `${name} at ${feed} ${unit}.`).join(" ")}>
      {ways.map(([name, feed, path], index) => {
        const x = 56 + index * 104;
        return (
          <g key={name} text-anchor="middle">
            <rect class="stock" x={x - 46} y={30} width={92} height={30} />
            <path class="mark" transform={`translate(${x})`} d={path} />
            <text x={x} y={77}>
              {name}
            </text>
            <text x={x} y={94} class="value">
              {feed}
            </text>
            <text x={x} y={109}>
              {unit}
            </text>
          </g>
        );
      })}
    </Picture>
  );
}
