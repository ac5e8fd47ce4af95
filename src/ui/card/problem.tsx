import type { VNode } from "preact";
import { broadestFix } from "../../engine/fixes.ts";
import { roundFix } from "../../engine/rounding.ts";
import type { Analysis, Check, Fix } from "../../engine/types.ts";
import type { Recipe } from "../../formats/job-schema.ts";
import { GRIDS } from "../../formats/quantities.ts";
import { units } from "../../store/settings.ts";
import { problemWords, STATUS_WORDS } from "../text/checks.ts";
import { showFix } from "../text/show.ts";
import { Button } from "../widgets/button.tsx";
import { Notice } from "../widgets/notice.tsx";

export type OnFix = (fix: Fix) => void;

export interface Checked {
  recipe: Recipe;
  analysis: Analysis;
  onFix?: OnFix;
}

/** A check that is not ok, with the button that clears it. */
export function Problem({
  recipe: { job, cut },
  analysis,
  check,
  brief,
  onFix,
}: Checked & { check: Check; brief?: boolean }): VNode {
  const [title, text] = problemWords(check, job);
  const exact = onFix && broadestFix(job, cut, analysis, check.id);
  const fix = exact && roundFix(job, cut, exact, GRIDS[units.value]);
  const lead = check.status === "fail" ? "Do not cut" : STATUS_WORDS.warn;
  return (
    <Notice
      status={check.status}
      title={brief ? title : `${lead}. ${title}`}
      text={brief && fix ? undefined : text}
    >
      {fix && <Button onClick={() => onFix?.(fix)}>{showFix(job, fix)}</Button>}
    </Notice>
  );
}
