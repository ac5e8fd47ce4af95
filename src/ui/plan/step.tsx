import "./plan.css";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { overallStatus, problemsOf } from "../../engine/checks.ts";
import type { CheckId } from "../../engine/types.ts";
import { describeJob } from "../../formats/names.ts";
import { units } from "../../store/settings.ts";
import { Problem } from "../card/problem.tsx";
import { go } from "../shell/router.ts";
import { STATUS_WORDS } from "../text/checks.ts";
import { show } from "../text/show.ts";
import { Button } from "../widgets/button.tsx";
import { Fold } from "../widgets/fold.tsx";
import { fieldsAreValid } from "../widgets/form.tsx";
import { Icon } from "../widgets/icon.tsx";
import { Screen } from "../widgets/screen.tsx";
import { type MethodStep, methodSteps, neighborOf } from "./order.ts";
import { type Planned, takeFix } from "./wizard.ts";

export interface StepProps {
  plan: Planned;
}

interface Props extends StepProps {
  id: MethodStep;
  title: string;
  term: string;
  /** The checks that this step's answer can trip. */
  watches?: CheckId[];
  /** Worked out only when it is unfolded. */
  why(): VNode;
  children: ComponentChildren;
}

const Why = ({ of }: { of(): VNode }): VNode => of();

/** The frame of each of the method's steps. */
export function Step({ plan, id, title, term, watches = [], why, children }: Props): VNode {
  const { job, cut, analysis } = plan;
  const steps = methodSteps(job);
  const index = steps.indexOf(id);
  const status = overallStatus(analysis);
  const problem = problemsOf(analysis).find((check) => watches.includes(check.id));
  // The same elements again are skipped in drawing, and typing changes neither of these.
  const bar = useMemo(
    () => (
      <div class="progress">
        <p>
          <b>
            {index + 1} of {steps.length}
          </b>{" "}
          <span>· {describeJob(job, units.value)}</span>
        </p>
        <div>
          {steps.map((step, position) => (
            <i key={step} class={position <= index ? "done" : undefined} />
          ))}
        </div>
      </div>
    ),
    [job, id, units.value],
  );
  const actions = useMemo(
    () => (
      <>
        {id !== "checks" && (
          <Button onClick={() => fieldsAreValid() && go("plan/card")}>Skip to the numbers</Button>
        )}
        <Button primary>Next</Button>
      </>
    ),
    [id],
  );
  return (
    <Screen
      title={title}
      term={term}
      parent={neighborOf(job, id, -1)}
      onSubmit={() => go(neighborOf(job, id, 1))}
      bar={bar}
      strip={
        <>
          {problem && <Problem brief recipe={plan} check={problem} onFix={takeFix} />}
          <p class="strip">
            <span>
              {show("rpm", cut.rpm)} · {show("feed", cut.feedMmMin)}
            </span>{" "}
            <span class={status} aria-live="polite">
              <Icon name={status} />
              {STATUS_WORDS[status]}
            </span>
          </p>
        </>
      }
      actions={actions}
    >
      {children}
      <Fold title="Why?">
        <Why of={why} />
      </Fold>
    </Screen>
  );
}
