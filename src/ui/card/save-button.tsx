import type { VNode } from "preact";
import { lazy } from "../shell/lazy.tsx";
import { DialogButton } from "../widgets/dialog-button.tsx";
import type { SaveProps } from "./save-dialog.tsx";

const SaveDialog = lazy(async () => (await import("./save-dialog.tsx")).SaveDialog);

export function SaveButton(props: Omit<SaveProps, "onClose">): VNode {
  return (
    <DialogButton primary text="Save">
      {(close) => <SaveDialog {...props} onClose={close} />}
    </DialogButton>
  );
}
