import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { draft } from "../../store/draft.ts";
import { replace, type TabProps } from "../shell/router.ts";
import { METHOD } from "./order.ts";
import { PlannedStep } from "./planned-step.tsx";
import { CutterStep, MachineStep, MaterialStep, OperationStep } from "./setup.tsx";
import { job, machine } from "./wizard.ts";

const NEED_A_JOB: string[] = ["cutter", "operation", ...METHOD, "card"];

/** Where the Plan tab was left. */
export function resumePath(): string {
  return `plan/${draft.state.peek().step}`;
}

/** The step to show: the one asked for, unless an earlier answer is missing. */
function stepFor(asked: string | undefined): string {
  if (!machine.value || asked === "machine") return "machine";
  // Opening the app goes on with an unfinished cut, and after a finished one starts the next.
  const { step } = draft.state.peek();
  const wanted = asked ?? (step === "card" ? "material" : step);
  return job.value && NEED_A_JOB.includes(wanted) ? wanted : "material";
}

export function PlanTab({ path: [asked, detail] }: TabProps): VNode {
  const step = stepFor(asked);
  useLayoutEffect(() => {
    const before = draft.state.peek();
    const finished =
      step === "material" || step === "machine"
        ? before.finished || (!asked && before.step === "card")
        : false;
    const place = step === "machine" ? "material" : step;
    if (place !== before.step || finished !== before.finished) draft.update({ step: place, finished });
    if (step !== asked) replace(`plan/${step}`);
  }, [step, asked]);

  if (step === "machine") return <MachineStep key={detail} frameId={detail} />;
  if (step === "material" || !job.value) return <MaterialStep />;
  if (step === "cutter") return <CutterStep job={job.value} />;
  if (step === "operation") return <OperationStep job={job.value} />;
  return <PlannedStep step={step} job={job.value} />;
}
