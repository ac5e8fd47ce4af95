import type { VNode } from "preact";
import type { Recipe } from "../../formats/job-schema.ts";
import { MachineButton } from "../pickers/pick-buttons.tsx";
import { replan } from "../plan/wizard.ts";
import { go } from "../shell/router.ts";

export function ReplanButton({ recipe }: { recipe: Recipe }): VNode {
  return (
    <MachineButton
      label="At the same chip"
      prompt="Plan it for another machine"
      onPick={(machine) => {
        replan(recipe, machine);
        go("plan/card");
      }}
    />
  );
}
