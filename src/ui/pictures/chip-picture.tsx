import type { VNode } from "preact";
import { RAD_PER_DEG } from "../../engine/math.ts";
import type { Analysis } from "../../engine/types.ts";
import { show } from "../text/show.ts";
import { Caption, Picture, polyline, spaced } from "./picture.tsx";

const [X, Y, RADIUS] = [66, 56, 42];
const RIGHT = 178;

/** From above: the cutter in the stock, and the chip that one flute takes. */
export function ChipPicture({
  analysis,
  flutes,
  thinning,
}: {
  analysis: Analysis;
  flutes: number;
  thinning?: boolean;
}): VNode {
  const { chiploadMm, chipThicknessMm, effectiveDiameterMm, engagementDeg } = analysis;
  const advance = (chiploadMm / effectiveDiameterMm) * 2 * RADIUS;
  const zoom = [20, 10, 5, 2].find((times) => advance * times <= 40) ?? 1;
  const bite = Math.min(60, advance * zoom);
  const arc = spaced(24, engagementDeg * RAD_PER_DEG).map((angle): [number, number] => [
    X + RADIUS * Math.sin(angle),
    Y + RADIUS * Math.cos(angle),
  ]);
  const ahead = arc.map(([x, y]): [number, number] => [x + bite, y]).reverse();
  const slot = engagementDeg > 179;
  const teeth = spaced(Math.min(flutes, 8), 2 * Math.PI).map(
    (angle) => `M${X} ${Y}l${RADIUS * Math.sin(angle + 1)} ${RADIUS * Math.cos(angle + 1)}`,
  );
  const chip = show("fine", chipThicknessMm);
  return (
    <Picture
      label={`From above: ${Math.round(engagementDeg)} degrees of the cutter are in the stock, taking a chip ${chip} thick.`}
    >
      <path class="stock" d={`${polyline([[8, Y + RADIUS], ...arc])}${slot ? "H8V6" : ""}H${RIGHT}V112H8z`} />
      <circle class="steel" cx={X} cy={Y} r={RADIUS} />
      <path class="thin" d={teeth.join("")} />
      <path class="solid" d={`${polyline([...arc, ...ahead])}z`} />
      <path class="thin" d={`M${RIGHT - 26} ${Y}h18m-5-5 5 5-5 5`} />
      <Caption x={190} y={22} name="Thickest chip" value={chip} />
      {thinning ? (
        <Caption x={190} y={62} name="Advance per flute" value={show("fine", chiploadMm)} />
      ) : (
        <Caption x={190} y={62} name="Arc that is cutting" value={`${Math.round(engagementDeg)}°`} />
      )}
      <text x={190} y={107}>
        Chip drawn {zoom}×
      </text>
    </Picture>
  );
}
