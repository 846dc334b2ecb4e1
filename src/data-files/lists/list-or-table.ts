// The rows of a table hold runs of values too. So a text is read both ways, and the one that holds more numbers wins.
import { areAkin, areApart, isNumeric, isText, isYear } from '../cells.ts';
import type { List } from './find-lists.ts';
import { countValues, EXCUSE, isValue, lastOf, sizesOf } from './runs.ts';
import { areAllDifferent, areAllSame, type Grid, tally, widthOf } from '../table.ts';

interface Measure {
  held: number;
  width: number;
  /** Whether it has a heading that fits, or more rows than columns. Neither often comes by chance. */
  isClear: boolean;
}

/** A table holds the numbers of the rows that agree in width. If it is clear or has tabs, they need only come near it. */
function measure({ rows: all, separator }: Grid): Measure {
  const rows = all.filter(({ skipped }) => !skipped).map(({ cells }) => cells);
  const filled = rows.filter((cells) => cells.some(isNumeric));
  const [width = 0, height = 0] = tally(filled.map(({ length }) => length))[0] ?? [];
  const even = height > 1 ? filled.filter(({ length }) => length === width) : [];
  const above = rows[rows.indexOf(filled.find(({ length }) => length === width) ?? []) - 1] ?? [];
  const fits = width > 1 && above.length > 1 && Math.abs(above.length - width) < 3;
  const names =
    fits && !/[.:]$/.test(String(above.at(-1)))
      ? above.filter((cell) => isText(cell) || isYear(Number(cell)))
      : [];
  const isClear = names.length > 0 || height > width;
  const isWhole = isClear || (height > 1 && separator === '\t');
  const values = (isWhole ? filled.filter(({ length }) => length <= 1.5 * width + 1) : even).flat();
  const held = countValues([...names, ...values.filter(isNumeric)].join(' '));
  return { held, width, isClear: isClear && height > 1 && width > 1 };
}

/** Whether a heading has a cell for every column, between separators that prose does not use. */
function isFile({ rows, separator = '\t' }: Grid): boolean {
  const start = rows.findIndex(({ cells, skipped }) => !skipped && cells.some(isNumeric));
  const names = rows[start - 1]?.cells ?? [];
  const fits = names.filter(isText).length > 1 && names.length >= widthOf(rows.slice(start));
  return fits && /^[\t;,|]$/.test(separator) && !names.some((name) => /:$|<-|=/.test(String(name)));
}

const isOnOneLine = ({ run }: List): boolean => run[0].line === lastOf(run).line;

/** Whether a list's lines are one, or uneven, or long with much the same values in each place. A table's are none of these. */
function isBlock({ run }: List): boolean {
  const width = run.filter(({ line }) => line === run[0].line).length;
  const column = (place: number): number[] =>
    sizesOf(run.filter((_, at) => at % width === place)).map(Math.abs);
  const isMixed = (place: number): boolean => !areApart(column(0), column(place), 4);
  return run.length === width || run.length % width > 0 || (width > 3 && [1, 2, 3].every(isMixed));
}

/** Whether a table would have no use for a name: it has a sign, is a sentence, or heads one of several blocks. */
function hasOwnName(list: List, width: number, count: number): boolean {
  const { label, name, isSigned } = list;
  if (isSigned || (count < 3 && / \p{Ll}+ \p{Ll}/u.test(label))) return true;
  if (count < 2 || !name) return false;
  if (label.trim()) return !isOnOneLine(list) && /^\s*\p{L}/u.test(label);
  const couldBeHeading = name.replace(/ \(.*/, '').split(/\s+(?!\d)/).length >= Math.max(3, width - 1);
  return width === 1 || (!couldBeHeading && isBlock(list));
}

/** Names that come again or only count label the rows of a table, and a word among values may stand in place of one. */
function areSoundlyNamed([first, ...others]: readonly [List, ...List[]]): boolean {
  const isProper = (name: string): boolean => /^\p{Lu}(\p{Ll}|$)/u.test(name) && !EXCUSE.test(name);
  const startsList = ({ name, run, isWedged }: List): boolean =>
    !isWedged || areAkin([name, first.name]) || ([name, first.name].every(isProper) && run.length > 2);
  const all = [first, ...others];
  return (
    others.every(startsList) &&
    areAllDifferent(all.flatMap(({ name, isSigned }) => (isSigned ? [] : name || []))) &&
    all.filter(({ name }) => /^\d{1,3}[.)]?$/.test(name)).length < 2
  );
}

/** Whether some lists are lists, or are a row each of what may be a table, or are only parts of the table given. */
export function areLists(lists: readonly [List, ...List[]], table: Grid): 'lists' | 'rows' | undefined {
  const { held, width, isClear } = measure(table);
  const haveOwnNames = lists.every((list) => hasOwnName(list, width, lists.length));
  // Lists hold their values and the numbers in their names. A name of their own counts for three.
  const values = lists.flatMap(({ run }) => run.filter(isValue));
  const inNames = countValues(lists.map(({ label, name }) => label.trim() && name).join(' '));
  const listed = values.length + inNames + (haveOwnNames ? 3 * lists.length : 0);
  if (listed <= (isClear && !haveOwnNames ? 2 * held : held)) return undefined;
  // Names that are cut off as the values are make a column of their own.
  const areCells = !haveOwnNames && lists.some(({ label }) => /\p{L}.*[,;\t|] *$/u.test(label));
  if (areCells || isFile(table) || !areSoundlyNamed(lists)) return undefined;

  const areRows = lists.every((list) => /\p{L}/u.test(list.label) && isOnOneLine(list));
  if (haveOwnNames || !areRows || areAllSame(lists.map(({ line }) => line))) return 'lists';
  // In "Probe 11, 384, 450" above "Lander 4, 282, 360", the first number ends the name.
  const firsts = sizesOf(lists.map(({ run }) => run[0]));
  const rest = lists.flatMap(({ run }) => sizesOf(run.slice(1)));
  if (firsts.every(Number.isInteger) && areApart(rest, firsts, 3)) return undefined;
  return areAllSame(lists.map(({ run }) => run.length)) ? 'rows' : 'lists';
}
