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
  return (
    <details class="fold">
      <summary>
        <span>
          {title} {detail && <span class="quiet">{detail}</span>}
        </span>
        <Icon name="next" />
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
