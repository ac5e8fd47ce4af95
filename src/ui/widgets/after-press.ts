// A press takes the focus before its click lands. If losing the focus moved the page, the click would miss.
// A touch sends these mouse events too, just before its click.
let waiting: (() => void)[] | undefined;

addEventListener(
  "mousedown",
  () => {
    waiting ??= [];
  },
  true,
);

// The list of a select swallows the mouseup.
for (const end of ["mouseup", "change", "keydown"]) {
  addEventListener(
    end,
    ({ type, target }) => {
      // A field that was typed in reports its own change as the press takes the focus.
      if (type === "change" && !(target instanceof HTMLSelectElement)) return;
      for (const work of waiting ?? []) setTimeout(work);
      waiting = undefined;
    },
    true,
  );
}

/** Runs `work` now, or during a press once its click has landed. */
export function afterPress(work: () => void): void {
  if (waiting) waiting.push(work);
  else work();
}
