import { MAX_VALUES } from '../input/read-inputs.ts';

/** A number is a spreadsheet's own numeric cell. Text has still to be read. */
export type Cell = string | number;

export interface Row {
  /** The line of the file, or the row of the sheet, from 1. */
  line: number;
  cells: Cell[];
  /** For a row that is put together from several lines: the line of each cell that it has. */
  lines?: number[];
  /** How many empty cells followed the last one. */
  emptyEnd?: number;
  /** Why this is not data. Completes "… was skipped". */
  skipped?: string | undefined;
}

/** A file cut into cells, without its empty rows. */
export interface Grid {
  rows: Row[];
  /** Lists that were known by their names, each as a row with its name first. The other rows are then all skipped. */
  lists?: Row[];
  notes: string[];
  /** What the cells were separated by, if anything. */
  separator?: Separator | undefined;
}

/** A grid with one variable to a column, and every row known as the heading, as data or as skipped. */
export interface Table {
  rows: Row[];
  heading: Row | undefined;
  data: Row[];
  names: string[];
  notes: string[];
}

export const SEPARATORS = ['\t', ';', '|', ',', ', ', ' ', 'none'] as const;
export type Separator = (typeof SEPARATORS)[number];

export interface DataOptions {
  locale?: string | undefined;
  /** Settles a file that can be cut up in two ways. "none" takes each line as one value. */
  separator?: Separator | undefined;
  /** Reads "5 kg, 6 kg" as 5 and 6, with a note. */
  dropUnits?: boolean | undefined;
  /** Given the share done. */
  onProgress?: ((share: number) => void) | undefined;
}

/** Why a file cannot be read, in words for its owner. */
export class DataFault extends Error {}

export interface Refusal {
  ok: false;
  message: string;
}

/** What `read` gives, or else why the data cannot be read. */
export function orRefusal<Result>(read: () => Result): Result | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof DataFault) return { ok: false, message: error.message };
    throw error;
  }
}

export const MAX_BYTES = 20 * 2 ** 20;
export { MAX_VALUES };
export const MAX_LINES = 2_500_000;
export const MAX_COLUMNS = 1000;
export const ROWS_SAMPLED = 500;
export const MOST_TITLE_ROWS = 30;
/** What values are called if they came with no name. */
export const UNNAMED = 'Values';
export const TITLE = 'as a title';
export const TOO_LARGE = 'This is larger than the limit of 20 MB.';
export const TOO_MANY = 'This holds more than the limit of 1,000,000 values.';

export function quoted(cell: Cell): string {
  const text = String(cell);
  return `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
}

export const isMost = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length > items.length / 2;

export const areAllSame = (items: readonly unknown[]): boolean => items.every((item) => item === items[0]);
export const areAllDifferent = (items: readonly unknown[]): boolean => new Set(items).size === items.length;

/** Whether a row is the first, or has an empty line above it. */
export const isSetApart = (rows: readonly Row[], at: number): boolean =>
  (rows[at - 1]?.line ?? -1) < (rows[at]?.line ?? 0) - 1;

export const inOrder = (some: readonly Row[], others: Row[]): Row[] =>
  some.length > 0 ? some.concat(others).sort((first, second) => first.line - second.line) : others;

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

/** Each item with its count, the commonest first. */
export function tally<Item>(items: readonly Item[]): [Item, number][] {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, first], [, second]) => second - first);
}

export function checkSize(height: number, width: number): void {
  if (width > MAX_COLUMNS) throw new DataFault('This table has more than the limit of 1,000 columns.');
  if (width * height > 20 * MAX_VALUES) throw new DataFault(TOO_MANY);
}
