import type { Table } from '../calculations/model.ts';
import type { Format } from '../input/format.ts';

/** A table as text, starting with its row of headings. */
export type Rows = readonly (readonly string[])[];

/** With `format`, as the reader sees it. Without, in plain dot-decimal numbers. */
export function rowsOf({ columns, rows }: Table, format?: Format): Rows {
  const show = (cell: string, column: number): string =>
    format?.withUnit(cell, columns[column]?.unit ?? 'number') ?? cell;
  return [columns.map(({ label }) => label), ...rows.map((row) => row.map(show))];
}
