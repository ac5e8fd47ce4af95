import { signal } from "@preact/signals";
import type { FunctionComponent, VNode } from "preact";
import type { Job } from "../../engine/types.ts";
import { CardScreen, PlanCard } from "./card-screen.tsx";
import { CutterStep, OperationStep } from "./cutter-steps.tsx";
import { hasNoSafeCut } from "./obstacle.tsx";
import { type MethodStep, methodSteps } from "./order.ts";
import type { StepProps } from "./step.tsx";
import { ChecksStep } from "./steps/checks.tsx";
import { ChiploadStep } from "./steps/chipload.tsx";
import { DepthStep } from "./steps/depth.tsx";
import { FeedStep } from "./steps/feed.tsx";
import { PlungeStep } from "./steps/plunge.tsx";
import { RpmStep } from "./steps/rpm.tsx";
import { ThinningStep } from "./steps/thinning.tsx";
import { planned } from "./wizard.ts";

const STEPS: Record<MethodStep, FunctionComponent<StepProps>> = {
  chipload: ChiploadStep,
  depth: DepthStep,
  thinning: ThinningStep,
  rpm: RpmStep,
  feed: FeedStep,
  plunge: PlungeStep,
  checks: ChecksStep,
};

const wideQuery = matchMedia("(min-width: 46em) and (min-height: 30em)");
const wide = signal(wideQuery.matches);
wideQuery.addEventListener("change", ({ matches }) => {
  wide.value = matches;
});

/** Any step after the material. A step of the method has the card beside it where there is room. */
export function PlannedStep({ step, job }: { step: string; job: Job }): VNode | null {
  if (step === "cutter") return <CutterStep job={job} />;
  if (step === "operation") return <OperationStep job={job} />;
  const plan = planned.value;
  if (!plan) return null;
  const id = methodSteps(job).find((each) => each === step);
  // Seven questions about a cut that cannot be made would waste the user's time.
  if (!id || hasNoSafeCut({ plan })) return <CardScreen plan={plan} />;
  const Current = STEPS[id];
  return (
    <>
      <Current plan={plan} />
      {wide.value && (
        <section class="beside stack" aria-label="The numbers so far">
          <h2>The numbers so far</h2>
          <PlanCard plan={plan} />
        </section>
      )}
    </>
  );
}
