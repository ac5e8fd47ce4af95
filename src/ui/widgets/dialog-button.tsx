import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Button, type ButtonLook } from "./button.tsx";

interface Props extends ButtonLook {
  text: string;
  /** The dialog, made only while it is open. */
  children(close: () => void): VNode;
}

export function useOpen(): [isOpen: boolean, open: () => void, close: () => void] {
  const open = useSignal(false);
  const set = (value: boolean) => (): void => {
    open.value = value;
  };
  return [open.value, set(true), set(false)];
}

export function DialogButton({ text, children, ...look }: Props): VNode {
  const [isOpen, open, close] = useOpen();
  return (
    <>
      <Button {...look} onClick={open}>
        {text}
      </Button>
      {isOpen && children(close)}
    </>
  );
}
