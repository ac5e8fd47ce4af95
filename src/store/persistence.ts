import { signal } from "@preact/signals";

/** Whether the browser has promised not to clear this app's storage by itself. Undefined where it cannot be asked. */
export const persisted = signal<boolean | undefined>(undefined);

let asked = false;

function note(answer: Promise<boolean> | undefined): void {
  answer?.then(
    (granted) => {
      persisted.value = granted;
    },
    () => {},
  );
}

/** Asked at the first save, because Firefox puts the question to the user. */
export function askToPersist(again = false): void {
  if (asked && !again) return;
  asked = true;
  note(globalThis.navigator?.storage?.persist?.());
}

note(globalThis.navigator?.storage?.persisted?.());
