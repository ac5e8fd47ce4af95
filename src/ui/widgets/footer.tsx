import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";

const CLEARANCE_PX = 8;

/** A screen's pinned foot. When a warning makes it grow over the field being typed in, that field scrolls clear. */
export function Footer({ children }: { children: ComponentChildren }): VNode {
  const footer = useRef<HTMLElement>(null);
  useEffect(() => {
    const observer = new ResizeObserver(() => {
      const [field, screen] = [document.activeElement, footer.current?.parentElement];
      if (!footer.current || !field?.matches("[inputmode]") || !screen?.contains(field)) return;
      const covered = field.getBoundingClientRect().bottom - footer.current.getBoundingClientRect().top;
      if (covered > 0) screen.scrollBy(0, covered + CLEARANCE_PX);
    });
    if (footer.current) observer.observe(footer.current);
    return () => observer.disconnect();
  }, []);
  return <footer ref={footer}>{children}</footer>;
}
