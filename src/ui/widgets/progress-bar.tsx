import "./progress-bar.css";
import type { VNode } from "preact";

/** Without `share`, it shows only that work is going on. */
export function ProgressBar({ label, share }: { label: string; share?: number }): VNode {
  return (
    <div class="stack">
      {label}
      {share === undefined ? (
        <progress key="open" aria-label={label} />
      ) : (
        <progress aria-label={label} value={share} />
      )}
    </div>
  );
}
