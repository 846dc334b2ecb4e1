import { namedLists } from './named-lists.ts';
import { type Cell, type Grid, MAX_LINES, type Row, ROWS_SAMPLED } from '../table.ts';

/** A sheet holds named lists as its text would, with a tab between its cells. Its numbers stay as they were stored. */
export function withNamedLists(sheet: Grid): Grid {
  function listsIn(rows: readonly Row[]): Grid | undefined {
    const [lines, stored] = [Array<string>(rows.at(-1)?.line ?? 0).fill(''), new Map<string, Cell>()];
    for (const { line, cells } of rows) {
      lines[line - 1] = cells.join('\t');
      for (const cell of cells) stored.set(String(cell), cell);
    }
    const cellsOf = (text: string): Cell[] =>
      text
        .trim()
        .split('\t')
        .map((cell) => stored.get(cell) ?? cell);
    return namedLists(
      lines,
      (texts) => ({
        rows: texts.map((text, at) => ({ line: at + 1, cells: cellsOf(text) })),
        notes: sheet.notes,
      }),
      () => ({ ...sheet, rows: rows.slice(0, ROWS_SAMPLED) }),
    );
  }
  const isOfLists =
    (sheet.rows.at(-1)?.line ?? 0) <= MAX_LINES && listsIn(sheet.rows.slice(0, ROWS_SAMPLED))?.lists;
  return (isOfLists && listsIn(sheet.rows)) || sheet;
}
