import type { VNode } from "preact";
import type { Analysis, Tool } from "../../engine/types.ts";
import { show } from "../text/show.ts";
import { Caption, Picture, polyline, spaced } from "./picture.tsx";

const [X, COLLET, LENGTH] = [104, 18, 72];

/** The cutter bent by its peak force, magnified. */
export function BendPicture({ tool, analysis }: { tool: Tool; analysis: Analysis }): VNode {
  const scale = LENGTH / tool.stickoutMm;
  const zoom = [200, 50, 10].find((times) => analysis.deflectionMm * scale * times <= 50) ?? 1;
  const bend = Math.min(60, analysis.deflectionMm * scale * zoom);
  const radius = Math.min(30, (tool.diameterMm * scale) / 2);
  const side = (offset: number): [number, number][] =>
    spaced(10, 1).map((along) => [
      X + offset - (bend * along * along * (3 - along)) / 2,
      COLLET + along * LENGTH,
    ]);
  return (
    <Picture
      height={100}
      label={`A peak force of ${show("force", analysis.peakForceN)} bends the tip by ${show("fine", analysis.deflectionMm)}.`}
    >
      <rect class="ghost" x={X - radius} y={COLLET} width={2 * radius} height={LENGTH} />
      <path class="steel" d={`${polyline([...side(radius), ...side(-radius).reverse()])}z`} />
      <rect class="steel" x={X - radius - 12} y={6} width={2 * radius + 24} height={COLLET - 6} rx={3} />
      <path class="mark" d={`M${X + radius + 38} 84h-30m6-6-6 6 6 6`} />
      <Caption x={190} y={24} name={`Bend, drawn ${zoom}×`} value={show("fine", analysis.deflectionMm)} />
      <Caption x={190} y={66} name="Peak force" value={show("force", analysis.peakForceN)} />
    </Picture>
  );
}
