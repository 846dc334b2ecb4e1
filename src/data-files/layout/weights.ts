// Rows that say something of each column, and are not summaries: its weight, its full marks or its number.
import { isCounting, isNumeric, isPercent, isText, sizeOf } from '../cells.ts';
import { poolOf } from './statistics.ts';
import { areAllSame, type Row, ROWS_SAMPLED } from '../table.ts';

const WEIGHTS = /^$|weight|worth|%|percent/i;

/** Under a heading, "(1) (2) (3)" numbers the columns and "(100) (100)" gives full marks. Others are losses. */
function isInBrackets({ cells }: Row, below: readonly Row[]): boolean {
  const numbers = cells.filter(Boolean).map((cell) => Number(/^\((\d+)\)$/.exec(String(cell))?.[1]));
  const hasLoss = (row: Row): boolean => row.cells.some((cell) => sizeOf(cell) < 0);
  return numbers.length > 1 && (isCounting(numbers) || areAllSame(numbers)) && !below.some(hasLoss);
}

/** Over named rows, a row may number the columns, or give the full marks with no name beside them. */
function isUnderHeading({ cells }: Row, below: readonly Row[]): boolean {
  const numbers = cells.map((cell) => sizeOf(String(cell).replace(/^\((\d+)\)$/, '$1')));
  const [nameAt, pool] = [below[0]?.cells.findIndex(isText) ?? -1, poolOf(below)];
  if (!below.every((row) => isText(row.cells[nameAt]))) return false;
  const isFull = (number: number, at: number): boolean =>
    Number.isNaN(number) || (number >= (pool[at]?.max ?? 0) && (number % 10 === 0 || number % 25 === 0));
  return isCounting(numbers) || (cells[nameAt] === '' && cells.length > 2 && numbers.every(isFull));
}

/** A gradebook's weights show two of three signs: a label or none, percent signs that no other row has, and their sum. */
function isOfWeights({ cells }: Row, below: readonly Row[]): boolean {
  const weights = cells.filter(isNumeric);
  const sum = weights.reduce<number>((total, cell) => total + sizeOf(cell), 0);
  const signs = [
    WEIGHTS.test(String(cells[0] ?? '')),
    weights.every(isPercent) && !below.some((row) => row.cells.some(isPercent)),
    weights.length > 1 && [1, 100].some((whole) => Math.abs(sum - whole) < 1e-9),
  ];
  return weights.length > 0 && !isNumeric(cells[0]) && signs.filter(Boolean).length > 1;
}

/** Marks a row of weights among the first few or at the foot, and a first row that is part of the heading. */
export function markWeights(rows: readonly Row[]): void {
  const sample = rows.slice(0, ROWS_SAMPLED);
  const [first, ...below] = sample;
  if (first && below.length > 0 && (isInBrackets(first, below) || isUnderHeading(first, below)))
    first.skipped = 'as part of the heading';
  for (const row of rows.length > 2 ? [...rows.slice(0, 2), ...rows.slice(-1)] : []) {
    const others = sample.filter((other) => other !== row);
    if (isOfWeights(row, others)) row.skipped = 'as the weights of the columns';
  }
}
