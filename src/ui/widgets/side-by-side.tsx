import "./side-by-side.css";
import type { ComponentChildren, VNode } from "preact";

interface Props<T> {
  sides: readonly (readonly [heading: string, side: T])[];
  lines: readonly (readonly [label: string, cell: (side: T) => ComponentChildren])[];
}

export function SideBySide<T>({ sides, lines }: Props<T>): VNode {
  return (
    <table class="side-by-side compact">
      <thead>
        <tr>
          <td />
          {sides.map(([heading]) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map(([label, cell]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {sides.map(([heading, side]) => (
              <td key={heading}>{cell(side)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
