import type { Table } from '../../calculations/model.ts';
import type { Tone } from '../../input/fields.ts';

export interface Series {
  /** The label of a column of the table. */
  column: string;
  /** Its name on the chart, if the column's is too long. */
  name?: string;
  /** A series without one is there for comparison. */
  tone?: Tone;
  /** By default solid. `dots` suits values that a line would hide, and `points` is a line through dots. */
  edge?: 'dashed' | 'dots' | 'points';
  /** Makes it an area on top of the stacked series before it. */
  stack?: 'light' | 'deep';
  /** Shades the space between this line and another column's. */
  shadeTo?: string;
}

/** A series as it is drawn: its edge runs along `high`, and any shading down to `low`. */
export interface Layer extends Series {
  low: number[];
  high: number[];
  /** Its last value, exactly. */
  last: string;
}

export function layersOf({ columns, rows }: Table, series: readonly Series[]): Layer[] {
  const cellsOf = (column: string): string[] => {
    const index = columns.findIndex(({ label }) => label === column);
    return rows.map((row) => row[index] ?? '0');
  };
  let floor = rows.map(() => 0);
  return series.map((one) => {
    const cells = cellsOf(one.column);
    const [values, last] = [cells.map(Number), cells.at(-1) ?? '0'];
    if (!one.stack)
      return { ...one, last, low: cellsOf(one.shadeTo ?? one.column).map(Number), high: values };
    const low = floor;
    floor = values.map((value, row) => value + (low[row] ?? 0));
    return { ...one, last, low, high: floor };
  });
}
