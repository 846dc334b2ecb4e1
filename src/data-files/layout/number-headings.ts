// Numbers name columns if they follow a pattern, and something else sets them apart from the rows below.
import { areApart, isCounting, isNumeric, isRising, isSeries, isWord, isYear, sizeOf } from '../cells.ts';
import { areAllDifferent, type Cell, type Row } from '../table.ts';

/** What heads a column of names. */
const CORNER =
  /^(|(student|pupil|subject|patient|participant|person|player|team|trial|sample|group|class|item|product|country|region|state|nation|species|age|sex|gender|type|sector|industry|city|town|place|site|school|company|brand|crop|county|area|geo|name|id|run|day|week|month|year|test|quiz|question|dose|category|treatment)s?\b\D*)$/i;

const couldBeNames = (sizes: number[]): boolean => sizes.every(isYear) || isSeries(sizes);

export function hasCorner({ cells }: Row, below: readonly Row[]): boolean {
  const isCorner = (cell: Cell = ''): boolean => CORNER.test(String(cell));
  return isCorner(cells[0]) && !below.some((row) => isCorner(row.cells[0]));
}

/** The numbers in a row, and those under them. */
function sizesAt({ cells }: Row, below: readonly Row[]): { own: number[]; under: number[] } {
  const columns = [...cells.keys()].filter((column) => isNumeric(cells[column]));
  return {
    own: columns.map((column) => sizeOf(cells[column])),
    under: below.flatMap((row) => columns.map((column) => sizeOf(row.cells[column]))).filter(Number.isFinite),
  };
}

/** Whether the numbers in a row, such as "2010, 2020" or "1, 2, 3", name the columns under them. */
export function namesByNumber(row: Row, below: readonly Row[]): boolean {
  const { own, under } = sizesAt(row, below);
  if (under.length === 0) return false;
  if (couldBeNames(own) && hasCorner(row, below)) return true;
  if (own.length > 1 && own.every(isYear)) {
    // Years in a close run seldom come by chance, so one value that is no year is enough.
    const isRun = Math.max(...own) - Math.min(...own) < own.length;
    const others = under.filter((size) => size <= 1500 || size >= 2200);
    return areAllDifferent(own) && (isRun ? others.length > 0 : others.length >= under.length / 2);
  }
  if (!isWord(row.cells[0])) return false;
  // In "Week 1", the word stands where the rows below have numbers.
  if (own.length === 1 && below.slice(0, 2).every(({ cells }) => /^\P{L}*\d/u.test(String(cells[0]))))
    return true;
  // A round number is as likely an amount as a year.
  const hasPattern =
    own.length > 2 ? isRising(own) : isCounting(own) || own.every((size) => isYear(size) && size % 50 > 0);
  // The likelier a pattern is to come by chance, the further the values below must be from it.
  const isStriking = own.length > 2 ? isSeries(own) : own.every((size) => size > 2000);
  return hasPattern && areApart(under, own, isStriking ? 1.3 : own.join() === '1,2' ? 2.5 : 5);
}

/** For a first row that has the pattern of a heading, but was read as data for want of other evidence. */
export function doubtOnFirstRow([first, ...below]: readonly Row[], heading?: Row): string[] {
  if (!first || (first.lines && heading)) return [];
  const { own, under } = sizesAt(first, below);
  // As in "Scores, week 2", where no other row is so numbered.
  const isNumbered = ({ cells }: Row): boolean => CORNER.test(/ (\S+)$/.exec(String(cells[0]))?.[1] ?? '-');
  const endsTitle = own.length === 1 && isNumbered(first) && !below.some(isNumbered);
  if (under.length === 0 || !(couldBeNames(own) || endsTitle) || under.some(isYear)) return [];
  // What was taken for the heading may be a title over them.
  if (heading && !((own.every(isYear) || isWord(first.cells[0])) && areApart(under, own, 2.5))) return [];
  return [`${own[0]} on line ${first.line} was read as a value. If it is a heading, mark it as one.`];
}
