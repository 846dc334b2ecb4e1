import type { Table } from '../../calculations/model.ts';
import { type Rows, rowsOf } from '../../exports/rows.ts';
import type { Format } from '../../input/format.ts';
import type { FigureProps } from './Figure.tsx';

/** A chart's data where each row starts with a name, and goes on with plain numbers for `columns`. */
export function namedRows(
  heading: string,
  columns: Table['columns'],
  rows: Rows,
  format: Format,
): Required<Pick<FigureProps, 'table' | 'plainTable'>> {
  const names = [heading, ...rows.map(([name = '']) => name)];
  const numbers = { caption: '', columns, rows: rows.map((row) => row.slice(1)) };
  const named = (cells: Rows): Rows => cells.map((row, index) => [names[index] ?? '', ...row]);
  return { table: () => named(rowsOf(numbers, format)), plainTable: () => named(rowsOf(numbers)) };
}
