import Papa from 'papaparse';
import { chooseCut } from './choose-cut.ts';
import { namedLists } from '../lists/named-lists.ts';
import { namedValues, namedVector } from './named-values.ts';
import { withoutProse } from './prose.ts';
import { LEAVES_OUT } from './remarks.ts';
import { readStemAndLeaf } from './stem-and-leaf.ts';
import {
  DataFault,
  type DataOptions,
  type Grid,
  inOrder,
  MAX_VALUES,
  type Row,
  SEPARATORS,
  TOO_MANY,
} from '../table.ts';
import { plainText, tidyLines } from './tidy-text.ts';
import { withoutUnits } from './units.ts';

const STARTS_AS_NUMBER = /^\D{0,5}\d[^a-df-z:/]*$/i;
const SPLIT_THOUSANDS = /\d 0\d\d\b|\b\d\d? \d{3} {2}\d\d? \d{3}\b/;
const BULLETS = /^[-–] \d.*\n[-–] \d/m;

/** Cuts some lines into rows, without those that are empty. */
export function splitRows(lines: readonly string[], options: DataOptions): Grid {
  const { separator, cut, notes } = chooseCut(lines, options);
  const rows: Row[] = [];
  let [line, numbers] = [1, 0];
  function take(raw: string[]): void {
    const cells = raw.map((cell) => cell.trim());
    while (cells.at(-1) === '') cells.pop();
    const emptyEnd = raw.length - cells.length;
    if (cells.length > 0)
      rows.push(emptyEnd && separator !== ' ' ? { line, cells, emptyEnd } : { line, cells });
    // The exact count comes later. This one only saves the wait.
    for (const cell of cells) if (STARTS_AS_NUMBER.test(cell)) numbers++;
    if (numbers > 1.01 * MAX_VALUES) throw new DataFault(TOO_MANY);
    if (line % 20_000 === 0) options.onProgress?.(line / lines.length / 2);
    line += raw.reduce((count, cell) => count + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);
  }
  if (separator === ' ' || separator === 'none') for (const content of lines) take(cut(content));
  else
    // A line that ends in a comma has lost the space after it.
    Papa.parse<string[]>(separator === ', ' ? lines.join('\n').replace(/,$/gm, ', ') : lines.join('\n'), {
      delimiter: separator,
      newline: '\n',
      step({ data, errors }) {
        if (errors.length > 0)
          throw new DataFault(`A quotation mark on line ${line} is out of place or never closed.`);
        take(data);
      },
    });
  return { rows, separator, notes };
}

/** Signs of a meaning that the cut passed over. */
function doubtsOn(text: string, { rows, lists = [], separator }: Grid): string[] {
  const isGrouped = ({ cells }: Row): boolean => cells.some((cell) => /\d \d{3}$/.test(String(cell)));
  const notes: string[] = [];
  if (rows.some(({ cells, skipped }) => skipped && LEAVES_OUT.test(String(cells[0]).slice(0, 500))))
    notes.push('This printout seems to leave out some of its rows. Only those shown were read.');
  if (BULLETS.test(text)) notes.push('The dash before each value was read as a minus sign.');
  if (separator === '|' && lists.length === 0 && rows.every(({ cells }) => /^\d+ \d+$/.test(cells.join(' '))))
    notes.push(
      'This was read as two columns. If it is a stem-and-leaf plot, add a key such as “1 | 2 = 12”.',
    );
  if (separator === ' ' && SPLIT_THOUSANDS.test(text) && ![rows, lists].flat().some(isGrouped))
    notes.push(
      'Every space was read as separating two values. Write a number such as 12 500 without its space.',
    );
  return notes;
}

/** Named values and plots are known by their form. Anything else is a table, unless lists account for more of it. */
function gridOf(lines: readonly string[], options: DataOptions): Grid {
  function cut(texts: string[]): Grid {
    const bare = withoutUnits(texts, options.dropUnits);
    const grid = splitRows(bare.lines, options);
    return { ...grid, notes: [...bare.notes, ...grid.notes] };
  }
  function asTable(texts: readonly string[]): Grid {
    const table = withoutProse(texts);
    const own = options.separator ? undefined : (namedValues(table.lines, cut) ?? namedVector(table.lines));
    const grid = own ?? cut(table.lines);
    return { ...grid, rows: inOrder(table.asides, grid.rows) };
  }
  return (
    (!options.separator && readStemAndLeaf(lines)) || (namedLists(lines, cut, asTable) ?? asTable(lines))
  );
}

/** Cuts CSV, TSV or plain text into cells. */
export function splitText(source: string, options: DataOptions): Grid {
  const text = plainText(source);
  const [directive = '', sign] = /^"?sep=(.)"?[^\n]*/i.exec(text) ?? [];
  const separator = SEPARATORS.find((known) => known === (options.separator ?? sign));
  const grid = gridOf(tidyLines(text.slice(directive.length)), { ...options, separator });
  return { ...grid, notes: [...grid.notes, ...doubtsOn(text, grid)] };
}
