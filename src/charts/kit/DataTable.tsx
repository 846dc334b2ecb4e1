import type { VNode } from 'preact';
import type { Rows } from '../../exports/rows.ts';

/** A table whose first row and first column are headings. It scrolls by itself if it is too wide. */
export function DataTable({
  caption,
  rows: [headings = [], ...rows],
}: {
  caption: string;
  rows: Rows;
}): VNode {
  return (
    <div class="scroll-box" role="group" aria-label={caption} tabIndex={0}>
      <table class="data-table">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells]) => (
            <tr>
              <th scope="row">{name}</th>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
