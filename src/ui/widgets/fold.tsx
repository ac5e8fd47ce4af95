import "./fold.css";
import { useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { Icon } from "./icon.tsx";

export function Fold({
  title,
  detail,
  children,
}: {
  title: string;
  detail?: string;
  children: ComponentChildren;
}): VNode {
  // What is folded away is not drawn until it is first opened, which keeps typing quick.
  const opened = useSignal(false);
  return (
    <details
      class="fold"
      onToggle={() => {
        opened.value = true;
      }}
    >
      <summary>
        <span>
          {title} {detail && <span class="quiet">{detail}</span>}
        </span>
        <Icon name="next" />
      </summary>
      {opened.value && <div class="stack">{children}</div>}
    </details>
  );
}
