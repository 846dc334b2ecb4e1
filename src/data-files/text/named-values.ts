// Values that each have a name, and run along their lines. They are given a row each.
import { isNumeric, isRising, isText } from '../cells.ts';
import { isStatistic } from '../layout/statistics.ts';
import { areAllDifferent, type Grid, isMost, type Row, ROWS_SAMPLED } from '../table.ts';

const NAME = String.raw`\p{Lu}[\p{L}.' -]{0,40}?(?: \d{1,4}(?= ?[:=]))?|\(?\w{1,2}\)`;
const VALUE = String.raw`-?\p{Sc}?\d+(?:[.,]\d+)*(?:%| ?\p{Ll}{1,3}\b(?<! and))?`;
const END = String.raw`[,;.]?(?: and)?\s+|[,;](?=\p{Lu})|[,;.]?$`;
const NAMED_VALUE = new RegExp(String.raw`(${NAME})(?: ?[:=–] ?| - | \(?)(${VALUE})\)?(?:${END})`, 'guy');

/** "Ages: Ann 12, Bob 13, Cy 17" as a row for each name. */
export function namedValues(lines: readonly string[], cut: (lines: string[]) => Grid): Grid | undefined {
  if (lines.length > ROWS_SAMPLED) return undefined;
  const rows: Row[] = [];
  for (const [index, whole] of lines.entries()) {
    const content = whole
      .replace(/[{}]|(?<!\p{L})['"]|['"](?=:)/gu, '')
      .replace(/^[^:\d]{0,200}:(?= \p{Lu}|$)/u, '')
      .trim();
    const matches = [...content.matchAll(NAMED_VALUE)];
    if (matches.map(([match]) => match).join('') !== content) return undefined;
    for (const [, name = '', value = ''] of matches) rows.push({ line: index + 1, cells: [name, value] });
  }
  const hasSeveralOnALine = !areAllDifferent(rows.map(({ line }) => line));
  // A name that comes again is a label within the rows of a table.
  if (!hasSeveralOnALine || !areAllDifferent(rows.map(({ cells }) => cells[0]))) return undefined;
  const grid = cut(rows.map(({ cells }) => cells.join('\t')));
  return { ...grid, rows: grid.rows.map(({ cells }, at) => ({ cells, line: rows[at]?.line ?? 0 })) };
}

const NAMES_ABOVE = 'Each value was paired with the name or number above it, as R prints them.';

/** Each name with the value under it, if all stand at the right of fields of one width. */
function fieldsOf(names: string, values: string): string[][] | undefined {
  const items = values.split(/(?<! )(?= )/);
  const width = values.length / items.length;
  const padded = names.padStart(values.length);
  const heads = items.map((_, at) => padded.slice(at * width, (at + 1) * width));
  const isValue = (item: string): boolean => item.length === width && !isText(item.trim());
  if (padded.length > values.length || !heads.every((head) => /^ .*\S$/.test(head)) || !items.every(isValue))
    return undefined;
  return items.map((item, at) => [heads[at]?.trim() ?? '', item.trim()]);
}

/** Whether numbers over numbers are values over their counts, and not two lines of one list. */
function isTally(names: readonly string[], counts: readonly string[]): boolean {
  const sizes = [...names, ...counts].map(Number);
  const isSorted = sizes.every((size, at) => size >= (sizes[at - 1] ?? 0));
  return isRising(names.map(Number)) && !isSorted && counts.every((count) => /^\d+$/.test(count));
}

/** R's named vectors and tables of counts, in which a line of names is above each line of values. */
export function namedVector(lines: readonly string[]): Grid | undefined {
  if (lines.length > ROWS_SAMPLED) return undefined;
  const filled = lines.flatMap((text, index) =>
    text.trim() ? [{ text: text.replace(/^\t+/, ''), line: index + 1 }] : [],
  );
  // A table has the name of its variable on the line above, or else an empty line.
  const title = filled.length % 2 === 1 ? filled.shift()?.text.trim() : undefined;
  const [first, second] = filled;
  if (!first || title?.includes(' ') || !/^ | $/.test(second?.text ?? '')) return undefined;
  const rows: Row[] = [];
  for (const [at, { text, line }] of filled.entries()) {
    const fields = at % 2 === 0 ? [] : fieldsOf(filled[at - 1]?.text.trim() ?? '', ` ${text.trimEnd()}`);
    if (!fields) return undefined;
    for (const cells of fields) rows.push({ line, cells });
  }
  const [names = [], values = []] = [0, 1].map((column) => rows.map(({ cells }) => String(cells[column])));
  if (names.length <= filled.length / 2 || isMost(names, isStatistic)) return undefined;
  if (!names.some(isNumeric)) return { rows, notes: [NAMES_ABOVE] };
  const heading = { line: first.line, cells: [title ?? 'Value', 'Count'] };
  const isTable = first.line > 1 && first.text.endsWith(' ') && isTally(names, values);
  return isTable ? { rows: [heading, ...rows], notes: [NAMES_ABOVE] } : undefined;
}
