import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { lazy } from "../shell/lazy.tsx";
import { Button } from "../widgets/button.tsx";
import type { SaveProps } from "./save-dialog.tsx";

const SaveDialog = lazy(async () => (await import("./save-dialog.tsx")).SaveDialog);

export function SaveButton({
  secondary,
  ...props
}: Omit<SaveProps, "onClose"> & { secondary?: boolean }): VNode {
  const open = useSignal(false);
  return (
    <>
      <Button
        primary={!secondary}
        onClick={() => {
          open.value = true;
        }}
      >
        Save
      </Button>
      {open.value && (
        <SaveDialog
          {...props}
          onClose={() => {
            open.value = false;
          }}
        />
      )}
    </>
  );
}
