import type { VNode } from "preact";
import { analyzeCut } from "../../engine/analyze.ts";
import type { Progress } from "../../engine/diagnose/follow-up.ts";
import { applyFix } from "../../engine/fixes.ts";
import { describeJob } from "../../formats/names.ts";
import { favorites } from "../../store/collections.ts";
import { units } from "../../store/settings.ts";
import { trouble } from "../../store/trouble.ts";
import { RecipeCard } from "../card/recipe-card.tsx";
import { SaveButton } from "../card/save-button.tsx";
import { loadRecipe, takeFix } from "../plan/wizard.ts";
import { AttemptList } from "../saved/attempt-list.tsx";
import { go } from "../shell/router.ts";
import { Button } from "../widgets/button.tsx";
import { Screen } from "../widgets/screen.tsx";
import { startingCut } from "./session.ts";

/** The cut with the changes that were kept and, if `corrected`, the one on offer. */
export function ResultScreen({ progress, corrected }: { progress: Progress; corrected?: boolean }): VNode {
  const { attempts, favoriteId } = trouble.state.value;
  const change = (corrected && progress.corrections[0]?.change) || {};
  const recipe = { ...startingCut.value, ...applyFix(progress.job, progress.cut, change) };
  // A favorite has been given each attempt as it was made.
  const logged = favorites.contents.value.items.find(({ id }) => id === favoriteId)?.attempts ?? attempts;

  function openInPlan(): void {
    loadRecipe(recipe, favoriteId);
    go("plan/card");
  }

  return (
    <Screen
      title={describeJob(recipe.job, units.value)}
      parent="fix"
      actions={
        <>
          <SaveButton recipe={recipe} favoriteId={favoriteId} details={{ attempts: logged }} />
          <Button onClick={openInPlan}>Open in Plan</Button>
        </>
      }
    >
      <RecipeCard
        recipe={recipe}
        analysis={analyzeCut(recipe.job, recipe.cut)}
        onFix={(fix) => {
          openInPlan();
          takeFix(fix);
        }}
      />
      <AttemptList job={recipe.job} attempts={attempts} />
    </Screen>
  );
}
