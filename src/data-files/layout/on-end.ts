// Data that run along their rows, and have to be stood on end. A list is a row with its name in the first cell.
import {
  areApart,
  BEFORE_OR_AFTER,
  isCounting,
  isNumeric,
  isRising,
  isRunTogether,
  isText,
  isWord,
  namesGroup,
  sizeOf,
} from '../cells.ts';
import {
  areAllDifferent,
  areAllSame,
  type Cell,
  checkSize,
  type Row,
  ROWS_SAMPLED,
  type Separator,
  widthOf,
} from '../table.ts';

const LONGEST_NAME = 30;
const INTRODUCTION = /\p{L} \p{Ll}+[:.]$|^(data|results):?$/iu;

/** Stands rows on end, as columns. */
export function turned(lists: readonly Row[]): Row[] {
  checkSize(widthOf(lists), lists.length);
  return Array.from({ length: widthOf(lists) }, (_, index) => {
    const lines = lists.map(({ line, lines, cells }) =>
      index < cells.length ? (lines?.[index] ?? line) : 0,
    );
    return { line: lines.find(Boolean) ?? 0, lines, cells: lists.map(({ cells }) => cells[index] ?? '') };
  });
}

/** Where a list has commas, one may have been forgotten, as in "12, 15 18, 20". */
export function withValuesParted(list: Row): Row {
  if (!list.cells.slice(1).some(isRunTogether)) return list;
  const parts = list.cells.map((cell, at) =>
    at > 0 && isRunTogether(cell) ? String(cell).split(/,? +/) : [cell],
  );
  const lines = parts.flatMap((own, at) => own.map(() => list.lines?.[at] ?? list.line));
  return { ...list, cells: parts.flat(), lines };
}

/** A table that was copied with a line for each cell: its names, and then the values of each in turn. */
export function dealtOut(all: readonly Row[]): Row[] | undefined {
  if (all.length > ROWS_SAMPLED || widthOf(all) > 1) return undefined;
  const rows = all.filter(({ cells }, at) => at > 0 || !INTRODUCTION.test(String(cells[0])));
  const width = rows.findIndex(({ cells }) => !isWord(cells[0]));
  if (width < 2 || rows.length % width > 0) return undefined;
  const lists = rows.slice(0, width).map(({ line }, column) => {
    const own = rows.filter((_, at) => at % width === column);
    return { line, cells: own.flatMap(({ cells }) => cells), lines: own.map((row) => row.line) };
  });
  const [first = [], second = []] = lists.map(({ cells }) => cells.slice(1).map(sizeOf));
  // A few values may well take turns by chance, so they must be further apart.
  const factor = first.length > 4 ? 1.2 : 2;
  const takeTurns = first.length > 2 && areApart(first, second, factor) && Math.min(...first, ...second) > 0;
  return takeTurns || lists.every(({ cells }) => namesGroup(cells[0])) ? lists : undefined;
}

/** A table on its side that carries on below: its names come round again, and its first row goes on rising. */
export function carriedOn(rows: readonly Row[]): Row[] | undefined {
  if ((rows[0]?.cells.length ?? 0) <= Math.max(4, rows.length)) return undefined;
  const height = rows.findIndex(({ cells }, at) => at > 0 && cells[0] === rows[0]?.cells[0]);
  const isInTurn = ({ cells: [name, ...values] }: Row, at: number): boolean =>
    isWord(name) && name === rows[at % height]?.cells[0] && !values.some(isText);
  if (height < 2 || rows.length % height > 0 || !rows.every(isInTurn)) return undefined;
  const lists = rows.slice(0, height).map(({ line, cells: [name = ''] }, place) => {
    const own = rows.filter((_, at) => at % height === place);
    const lines = own.flatMap((row) => row.cells.slice(1).map(() => row.line));
    return { line, cells: [name, ...own.flatMap(({ cells }) => cells.slice(1))], lines: [line, ...lines] };
  });
  return isRising(lists[0]?.cells.slice(1).map(sizeOf) ?? []) ? lists : undefined;
}

const endsInColon = (cell: Cell | undefined): boolean =>
  String(cell).endsWith(':') && !/^\d{1,3}:$/.test(String(cell));

/** How many cells name a row: those up to a colon, or else the words before its numbers. */
function nameLength({ cells }: Row): number {
  const colon = cells.slice(0, LONGEST_NAME).findIndex(endsInColon);
  return colon >= 0 || !cells.some(isNumeric) ? colon + 1 : cells.findIndex((cell) => !isWord(cell));
}

/** One line of values, or a list that runs over lines of unequal length. Tabs and bars always make a table. */
export function oneList(
  body: readonly Row[],
  heading: Row | undefined,
  separator?: Separator,
): Row | undefined {
  const [first] = body;
  const names = heading?.cells.length ?? 0;
  // Words between spaces, or over one line, may be a title unless they fit.
  if (!first || (names > 1 && (names === first.cells.length || (separator !== ' ' && body.length > 1))))
    return undefined;
  const end = nameLength(first);
  const lengthOf = ({ cells, emptyEnd = 0 }: Row): number => cells.length + emptyEnd;
  const holdsValues = (row: Row): boolean =>
    row.cells.slice(row === first ? end : 0).every((cell) => /^([-+−]?\p{Sc}?[\d.]|NA$)/u.test(String(cell)));
  const isList =
    body.length === 1
      ? first.cells.length > 1 && first.cells.filter(isNumeric).length !== 1
      : /[,; ]/.test(separator ?? '') && !areAllSame(body.map(lengthOf)) && body.every(holdsValues);
  if (!isList) return undefined;
  const named = heading && end === 0 ? heading : first;
  const name = (named === heading ? named.cells : first.cells.slice(0, end)).join(' ').replace(/:$/, '');
  const values = body.map((row) => Array.from(row.cells.slice(row === first ? end : 0), (cell = '') => cell));
  const lines = body.flatMap(({ line }, at) => values[at]?.map(() => line) ?? []);
  return { line: named.line, cells: [name, ...values.flat()], lines: [named.line, ...lines] };
}

/** Whether some rows agree that one column is far larger than another. Two would agree if they were only pairs. */
function hasUnlikeColumns(rows: readonly Row[]): boolean {
  if (rows.length < 3 || widthOf(rows) > 2 * rows.length) return false;
  const [, first = [], ...others] = turned(rows).map(({ cells }) =>
    cells.map(sizeOf).filter(Number.isFinite).map(Math.abs),
  );
  return others.some((other) => other.length > 2 && areApart(other, first, 5));
}

/** Spaces cut "Test score 55 60 72" after each word of its name. In "Test 1" above "Test 2", the number is one too. */
function withOneName(row: Row, isNumbered = false): Row {
  const end = row.cells.findIndex((cell) => !isWord(cell)) + Number(isNumbered);
  return end < 2 ? row : { ...row, cells: [row.cells.slice(0, end).join(' '), ...row.cells.slice(end)] };
}

/** A row of values may end in "Total" or "4+", but has no other text. */
const isStray = (cell: Cell): boolean => isText(cell) && !/^(total|\d+\+)$/i.test(String(cell));

const follows = (later?: Row, earlier?: Row): boolean =>
  later?.cells[0] === earlier?.cells[0] && Number(later?.cells[1]) === Number(earlier?.cells[1]) + 1;

/** "Before 210 205 193" above "After 193 200 186": a few long rows, each after its name, are lists too. */
export function namedRows(rows: Row[], top: Row | undefined, separator?: Separator): Row[] | undefined {
  const isSpaced = separator === ' ' && rows.length < ROWS_SAMPLED;
  const body = isSpaced
    ? rows.map((row, at) => withOneName(row, follows(row, rows[at - 1]) || follows(rows[at + 1], row)))
    : rows;
  const heading = top && isSpaced ? withOneName(top) : top;
  const isList = ({ cells: [name, ...values] }: Row): boolean =>
    isWord(name) && values.length > Math.max(2, body.length) && !values.some(isStray);
  if (body.length === 0 || !body.every(isList) || !areAllDifferent(body.map(({ cells }) => cells[0])))
    return undefined;
  const names = heading?.cells.slice(1) ?? [];
  if (!heading || names.length < widthOf(body) - 2)
    return body.length > 1 && !hasUnlikeColumns(body) ? body : undefined;
  // A heading may only number the values, as "Subject 1 2 3 4 5" does. Columns of one value each would be of no use.
  const areSubjects =
    isCounting(names) || names.join('') === 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.slice(0, names.length);
  const isPaired = body.filter(({ cells }) => BEFORE_OR_AFTER.test(String(cells[0]))).length === 2;
  const isNumbering = body.length < 4 && (isPaired || (areSubjects && names.length > body.length + 2));
  return isNumbering || (body.length === 1 && !names.some(isStray)) ? [heading, ...body] : undefined;
}
