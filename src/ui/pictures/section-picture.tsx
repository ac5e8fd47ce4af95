import type { VNode } from "preact";
import {
  cornerRadius,
  grooveWidth,
  hasStepover,
  scallopHeight,
  workingOperation,
} from "../../engine/cutter.ts";
import type { Cut, Job } from "../../engine/types.ts";
import { percent } from "../../formats/quantities.ts";
import { show } from "../text/show.ts";
import { Diagram, type Fact } from "./diagram.tsx";
import { cutterOutline } from "./outline.ts";
import { polyline, spaced } from "./picture.tsx";

const [X, FLOOR, LEFT, RIGHT] = [96, 96, 8, 178];
/** To scale, the ridges of a good 3D finish are under a pixel high. */
const RIDGE_ZOOM = 6;

export function SectionPicture({ job, cut }: { job: Job; cut: Cut }): VNode {
  const { tool } = job;
  const operation = workingOperation(job);
  const scale = Math.min(84 / tool.diameterMm, 72 / cut.docMm);
  const [radius, depth] = [(tool.diameterMm * scale) / 2, Math.max(1, cut.docMm * scale)];
  const widthMm = operation === "vcarve" ? grooveWidth(tool, cut.docMm) : cut.wocMm;
  const width = widthMm * scale;
  const groove = !hasStepover(operation);
  const ridges = operation === "contour3d" && cornerRadius(tool) > 0;
  const bite = groove || ridges ? X - width / 2 : X + radius - width;
  const top = FLOOR - depth;

  const behind = spaced(ridges ? 120 : 1, X - LEFT).map((offset): [number, number] => {
    const fromPass = Math.abs(((X - LEFT - offset + width / 2) % width) - width / 2) / scale;
    return [
      LEFT + offset,
      FLOOR -
        (ridges ? Math.min(depth, scallopHeight(cornerRadius(tool), 2 * fromPass) * scale * RIDGE_ZOOM) : 0),
    ];
  });
  const surface = groove ? `M${LEFT} ${top}` : `${polyline(behind)}H${ridges ? X : bite}V${top}`;
  const outline = cutterOutline(tool, X, FLOOR, scale, (FLOOR - 6) / scale);
  const share = (mm: number): string => percent(mm / tool.diameterMm);
  const across: Fact = ridges
    ? ["Ridges", show("fine", scallopHeight(cornerRadius(tool), cut.wocMm)), `drawn ${RIDGE_ZOOM}×`]
    : ["Width ÷ diameter", share(cut.wocMm)];
  return (
    <Diagram
      label="From the front, to scale: the cutter in the stock."
      facts={
        operation === "vcarve"
          ? [["Groove of one pass", show("length", widthMm)]]
          : [["Depth ÷ diameter", share(cut.docMm)], across]
      }
    >
      <path class="stock" d={`${surface}H${RIGHT}V112H${LEFT}z`} />
      <path class="steel" d={outline} />
      <clipPath id="in-cut">
        <path d={outline} />
      </clipPath>
      <rect
        class="solid"
        clip-path="url(#in-cut)"
        x={ridges ? X : bite}
        y={top}
        width={ridges ? radius : width}
        height={depth}
      />
      <path class="thin" d={`M${RIGHT - 18} ${top}h10m-5 0V${FLOOR}m-5 0h10`} />
    </Diagram>
  );
}
