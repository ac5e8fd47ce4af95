import type { VNode } from "preact";
import { clamp } from "../../engine/math.ts";
import { dialPosition } from "../../engine/spindle.ts";
import type { Spindle } from "../../engine/types.ts";
import { dialName } from "../../formats/names.ts";
import { show } from "../text/show.ts";
import { Caption, Picture, polyline } from "./picture.tsx";

const [X, Y] = [96, 96];

function at(share: number, radius: number): [number, number] {
  return [X - radius * Math.cos(share * Math.PI), Y - radius * Math.sin(share * Math.PI)];
}

/** The router's dial, or the spindle's range where there is no dial. */
export function DialPicture({ spindle, rpm }: { spindle: Spindle; rpm: number }): VNode {
  const { dial, minRpm, maxRpm } = spindle;
  const marks = dial?.map((_, index) => String(index + 1)) ?? ["min", "max"];
  const last = Math.max(1, marks.length - 1);
  const position = dialPosition(spindle, rpm);
  const share = clamp(position ? (position - 1) / last : (rpm - minRpm) / (maxRpm - minRpm || 1), 0, 1);
  const setting = dialName(spindle, rpm) ?? show("rpm", rpm);
  const reachable = rpm >= minRpm && rpm <= maxRpm;
  return (
    <Picture
      label={reachable ? `Set the spindle to ${setting}.` : `The spindle cannot do ${show("rpm", rpm)}.`}
    >
      <path class="arc" d={`M${X - 58} ${Y}a58 58 0 0 1 116 0`} />
      {marks.map((mark, index) => {
        const [x, y] = dial ? at(index / last, 76) : [at(index, 58)[0], Y + 13];
        return (
          <text key={mark} class={dial && "value"} x={x} y={y + 5} text-anchor="middle">
            {mark}
          </text>
        );
      })}
      <path class="mark" d={polyline([[X, Y], at(share, 62)])} />
      <circle class="solid" cx={X} cy={Y} r={7} />
      <Caption
        x={196}
        y={30}
        name={reachable ? "Set it to" : "It cannot do"}
        value={reachable ? setting : show("rpm", rpm)}
      />
      {dial && reachable ? (
        <Caption x={196} y={76} name="Which is about" value={show("rpm", rpm)} />
      ) : rpm < minRpm ? (
        <Caption x={196} y={76} name="Its lowest speed" value={show("rpm", minRpm)} />
      ) : (
        <Caption x={196} y={76} name="Its top speed" value={show("rpm", maxRpm)} />
      )}
    </Picture>
  );
}
