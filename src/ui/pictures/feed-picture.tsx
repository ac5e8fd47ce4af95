import type { VNode } from "preact";
import type { Cut, Job } from "../../engine/types.ts";
import { show } from "../text/show.ts";
import { Diagram } from "./diagram.tsx";

const [START, Y] = [34, 34];

/** How far the cutter goes in a second, to scale with the cutter. */
export function FeedPicture({ job, cut }: { job: Job; cut: Cut }): VNode {
  const [travelMm, fastestMm] = [cut.feedMmMin / 60, job.machine.maxFeedMmMin / 60];
  const scale = Math.min(252 / Math.max(travelMm, fastestMm), 44 / job.tool.diameterMm);
  const radius = Math.max(3, (job.tool.diameterMm * scale) / 2);
  const end = START + travelMm * scale;
  return (
    <Diagram
      label="From above: how far the cutter goes in a second."
      size={[320, 64]}
      facts={[
        ["Each second it moves", show("length", travelMm)],
        ["At top feed", show("length", fastestMm)],
      ]}
    >
      <path
        class="stock"
        d={`M8 8H312V60H8zM${START} ${Y - radius}v${2 * radius}H${end}v${-2 * radius}z`}
        fill-rule="evenodd"
      />
      <circle class="ghost" cx={START} cy={Y} r={radius} />
      <path class="mark" d={`M${START} ${Y}H${end}`} />
      <circle class="steel" cx={end} cy={Y} r={radius} />
      <path class="ghost" d={`M${START + fastestMm * scale} 10V58`} />
    </Diagram>
  );
}
