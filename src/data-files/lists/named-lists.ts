// Lists that each have a name, before them or above them. A list runs on until a line that is not of values.
import { IN_THREES, isMissing, isNumeric, isWord } from '../cells.ts';
import { areLists, type List } from './list-or-table.ts';
import {
  hasLabel,
  itemsIn,
  listIn,
  type ListInLine,
  partedAtEnd,
  STARTS_WITH_VALUE,
  unnamedListIn,
  wrappedListIn,
} from './list-in-line.ts';
import { isStatistic } from '../layout/statistics.ts';
import { type Grid, inOrder, MOST_TITLE_ROWS, type Row, ROWS_SAMPLED, TITLE } from '../table.ts';

const IS_OF_TABLE = /^\W*\d(?!\d?[.)] \p{L})|[\t;]|,\S/u;
const SENTENCE = /\p{L} \p{Ll}.*[.?]$/u;

/** The name that a line holds, if it holds nothing else. */
function nameAlone(line: string): string | undefined {
  const [, name] = /^[\s$"]*(\p{L}[^\t;,"]{0,200}?)[\s:;,"]*$/u.exec(line.slice(0, 300)) ?? [];
  return isWord(name) && !/\d[. ]+-?\d/.test(name ?? '') ? name : undefined;
}

/** "Size: 1,000" may be a list among other lists, but is no evidence of them. */
const couldBeOneValue = ({ text, shownBy }: ListInLine): boolean =>
  isNumeric(text) && !IN_THREES.test(text) && (shownBy !== 'sign' || itemsIn(text).length < 3);

/** The lists in some lines, and the lines that belong to none. Numbers outside every list and sentence show a table. */
function scan(lines: readonly string[]): { lists: List[]; asides: Row[] } | undefined {
  const [lists, asides]: [List[], Row[]] = [[], []];
  let open: List | undefined;
  function setAside(line: number, text: string): void {
    asides.push({ line, cells: [text.trim()], skipped: 'as it is not a list of values' });
  }
  const filled = lines.flatMap((text, index) => (text.trim() ? [{ line: index + 1, text }] : []));
  for (const [at, { line, text }] of filled.entries()) {
    const next = filled[at + 1]?.text ?? '';
    let rest = text;
    let found =
      listIn(text) ?? wrappedListIn(text, next) ?? (at === 0 ? unnamedListIn(text, !next) : undefined);
    if (found && lists.length === 0 && couldBeOneValue(found)) found = wrappedListIn(text, next);
    if (open && !found && !hasLabel(text) && (STARTS_WITH_VALUE.test(text) || isMissing(text.trim()))) {
      const parts = partedAtEnd(text);
      open.pieces.push({ line, text: parts.text });
      [rest, found] = [parts.rest, listIn(parts.rest)];
    }
    for (; found; found = listIn(rest)) {
      rest = found.rest;
      lists.push((open = { ...found, line, pieces: [{ line, text: found.text }] }));
    }
    if (rest !== text) {
      if (/[\p{L}\d]/u.test(rest)) setAside(line, rest);
      // Numbers after the words may be another column, so no later line may carry the list on.
      if (/\d/.test(rest)) open = undefined;
      continue;
    }
    const name = STARTS_WITH_VALUE.test(next) && !listIn(next) ? nameAlone(text) : undefined;
    open = undefined;
    if (name && !isStatistic(name)) {
      const isSetApart = !lines[line - 2]?.trim() || /:\s*$/.test(text);
      if (lists.length === 0) for (const aside of asides) aside.skipped = TITLE;
      lists.push((open = { name, shownBy: isSetApart ? 'gap' : 'place', line, pieces: [] }));
      continue;
    }
    const isStray =
      lists.length === 0
        ? IS_OF_TABLE.test(text) || at >= MOST_TITLE_ROWS
        : /[\d\t]/.test(text) && !hasLabel(text) && !SENTENCE.test(text.slice(-200));
    if (isStray || asides.length > ROWS_SAMPLED) return undefined;
    setAside(line, text);
  }
  return { lists, asides };
}

/** The named lists in some lines, if that is what they hold. `cut` is given the values without the names. */
export function namedLists(lines: readonly string[], cut: (lines: string[]) => Grid): Grid | undefined {
  if (lines.length > ROWS_SAMPLED && !namedLists(lines.slice(0, ROWS_SAMPLED), cut)) return undefined;
  const { lists = [], asides = [] } = scan(lines) ?? {};
  const verdict = areLists(lists, lines);
  if (!verdict) return undefined;
  const pieces = lists.flatMap(({ pieces: own }, list) => own.map((piece) => ({ ...piece, list })));
  const grid = cut(pieces.map(({ text }) => text));
  const rows = lists.map(({ line, name }) => ({ line, cells: [name] as Row['cells'], lines: [line] }));
  for (const { line: place, cells } of grid.rows) {
    const { line = 0, list = 0 } = pieces[place - 1] ?? {};
    for (const cell of cells) {
      rows[list]?.cells.push(cell);
      rows[list]?.lines.push(line);
    }
  }
  if (rows.every(({ cells }) => cells.length < 3)) return undefined;
  if (verdict === 'lists') return { ...grid, rows: asides, lists: rows };
  const plain = rows.map(({ line, cells }) => ({ line, cells }));
  return { ...grid, rows: inOrder(asides, plain) };
}
