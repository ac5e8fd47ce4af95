import type { VNode } from "preact";
import { percent } from "../../../formats/quantities.ts";
import { ChipPicture } from "../../pictures/chip-picture.tsx";
import { show } from "../../text/show.ts";
import { Notice } from "../../widgets/notice.tsx";
import { Step, type StepProps } from "../step.tsx";

export function ThinningStep({ plan }: StepProps): VNode {
  const { job, cut, analysis, choices } = plan;
  const { thinningFactor, effectiveDiameterMm, chipThicknessMm, chiploadMm } = analysis;
  const thins = thinningFactor > 1.005;
  const round = effectiveDiameterMm < job.tool.diameterMm;
  const [diameter, width] = [show("length", effectiveDiameterMm), show("length", cut.wocMm)];
  const cause = round ? "A round tip in a shallow cut" : "A narrow cut";
  return (
    <Step
      plan={plan}
      id="thinning"
      title="Does the chip thin?"
      term="Chip thinning"
      why={() => (
        <>
          <p>
            In a cut narrower than half the cutter, each flute leaves the stock before its chip reaches full
            thickness. A round tip thins it further. More feed puts the thickness back.
          </p>
          {thins && (
            <p class="formula">
              Factor = D ÷ (2 √(D × width − width²)) with D = {diameter} and width = {width}
              {round && ", times the round tip's own factor"}: {show("factor", thinningFactor)}
              <br />
              Advance per flute = {show("factor", thinningFactor)} {show("working", chipThicknessMm)} ={" "}
              {show("working", chiploadMm)}. CAM programs call this the chipload, or feed per tooth.
            </p>
          )}
        </>
      )}
    >
      <ChipPicture analysis={analysis} flutes={job.tool.flutes} thinning />
      {thins ? (
        <Notice
          title={thinningFactor < 1.1 ? "A little." : "Yes."}
          text={`${cause} makes a chip thinner than each flute's advance. ${choices.feedMmMin ? "The checks allow for it." : `The suggested feed already has ${percent(thinningFactor - 1)} added for it.`}`}
        />
      ) : (
        <Notice title="No." text="At half the cutter's width or more, the chip is full thickness." />
      )}
    </Step>
  );
}
