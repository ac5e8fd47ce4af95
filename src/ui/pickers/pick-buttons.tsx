import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Frame } from "../../catalog/machines.ts";
import type { Machine, Material } from "../../engine/types.ts";
import { MachinePicker } from "./machine-picker.tsx";
import { MaterialPicker } from "./material-picker.tsx";
import { PickButton } from "./pick-button.tsx";

interface Props<T> {
  label?: string;
  value: T | undefined;
  onPick(value: T): void;
}

/** Both of the machine picker's steps in one place. */
export function WholeMachinePicker({ onPick }: { onPick(machine: Machine): void }): VNode {
  const frame = useSignal<Frame | undefined>(undefined);
  return (
    <MachinePicker
      frame={frame.value}
      onFrame={(next) => {
        frame.value = next;
      }}
      onPick={onPick}
    />
  );
}

export function MachineButton({ label = "Machine", value, onPick }: Props<Machine>): VNode {
  return (
    <PickButton label={label} value={value?.name ?? "Pick a machine"}>
      {(close) => (
        <WholeMachinePicker
          onPick={(machine) => {
            close();
            onPick(machine);
          }}
        />
      )}
    </PickButton>
  );
}

export function MaterialButton({ label = "Material", value, onPick }: Props<Material>): VNode {
  return (
    <PickButton label={label} value={value?.name ?? "Pick a material"}>
      {(close) => (
        <MaterialPicker
          current={value}
          onPick={(material) => {
            close();
            onPick(material);
          }}
        />
      )}
    </PickButton>
  );
}
