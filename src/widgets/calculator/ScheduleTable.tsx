import type { VNode } from 'preact';
import type { Table } from '../../calculations/model.ts';
import type { Format } from '../../input/format.ts';

interface Props {
  table: Table;
  format: Format;
  /** The rows to draw, if not all. */
  rows?: Table['rows'];
}

export function ScheduleTable({ table, format, rows = table.rows }: Props): VNode {
  const show = (cell: string, column: number): string =>
    format.withUnit(cell, table.columns[column]?.unit ?? 'number');
  return (
    <div class="scroll-box" role="group" aria-label={table.caption} tabIndex={0}>
      <table class="data-table">
        <caption class="visually-hidden">{table.caption}</caption>
        <thead>
          <tr>
            {table.columns.map(({ label }) => (
              <th scope="col">{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((cell, column) =>
                column === 0 ? <th scope="row">{show(cell, column)}</th> : <td>{show(cell, column)}</td>,
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
