// The rows of a table share a shape. A line of another shape, with more to say, is prose.
import { COUNTED_NAMES } from './cuts.ts';
import { isRemark } from './remarks.ts';
import { type Row, ROWS_SAMPLED, tally } from '../table.ts';

/** The digits of "H2S" and "age1" are no number. */
const NUMBER = /(?<![\p{L}\d])[-+−]?\p{Sc}?\.?\d(?:[\w.:/-]*\w)?|\d(?=[.):] )|\b(?:NA|NaN)\b/gu;
const HAS_CELLS = /[\t|"]|;.*;|\D[,;]\S|[,;][^\s\d]|[^\s.?:] {2,}\S/;
/** It ends as a sentence does, or numbers a question, or states a figure, as "n = 5" does. */
const SENTENCE = /\p{L} \p{Ll}.*[.:?]$| (?:an?|the|of|for) .* \p{Ll}+$|^\d\d?\.$|^\p{L}(?![^=]*\(n ?=).*=/u;

const IN_BRACKETS = / \([\p{L} ]+\)/gu;

/** A line with "0" for each number and "a" for each word, with its signs but not its separators. */
const pictureOf = (line: string): string =>
  line
    .slice(0, 500)
    .replace(IN_BRACKETS, '')
    .replace(NUMBER, ' 0')
    .replace(/\p{L}[\p{L}\p{M}\d'’/_-]*/gu, 'a')
    .replace(/[^a0:=%()[\].]|\.(?! *$)/g, '');

const shapeOf = (line: string): string => pictureOf(line).replace(/(.)\1+/g, '$1');
const numbersIn = (line: string): number => pictureOf(line).replace(/[^0]/g, '').length;
const wordsIn = (line: string): number => pictureOf(line).replaceAll('0', '').length;
/** How many short cells a line has before one that is too wordy to be a name or a value. */
const cellsIn = (line: string): number =>
  [...line.slice(0, 500).split(/[,;] /), 'a a a a a'].findIndex((cell) => wordsIn(cell) > 3);
const isSentence = (line: string): boolean => !HAS_CELLS.test(line) && SENTENCE.test(line.slice(-500).trim());

/** The rows of the shape that holds most numbers. */
interface Body {
  shape: string;
  numbers: number;
  /** The most words, and the fewest short cells, in any of them. */
  words: number;
  cells: number;
  isColumn: boolean;
  isCsv: boolean;
  /** The places of the line above them, of the first and of the last. */
  above: number;
  top: number;
  foot: number;
}

function bodyOf(lines: readonly string[]): Body | undefined {
  const sample = lines.slice(0, ROWS_SAMPLED).filter((line) => !isSentence(line));
  const shapes = sample.flatMap((line) => Array<string>(numbersIn(line)).fill(shapeOf(line)));
  const [shape = '', numbers = 0] = tally(shapes)[0] ?? [];
  if (numbers < 2) return undefined;
  const rows = sample.filter((line) => shapeOf(line) === shape);
  const [first = ''] = rows;
  const top = lines.indexOf(first);
  return {
    shape,
    numbers,
    words: Math.max(...rows.map(wordsIn)),
    cells: Math.min(...rows.map(cellsIn)),
    isColumn: rows.length === numbers && !shape.includes('a'),
    isCsv: /\D,\S/.test(first),
    above: lines.slice(0, top).findLastIndex((line) => line.trim()),
    top,
    foot: lines.findLastIndex((line) => shapeOf(line) === shape),
  };
}

/** Whether a line belongs to the table whatever its shape, since it has cells, or is only figures. */
function isRow(line: string, at: number, { cells, isColumn, above, top, foot }: Body): boolean {
  // "3." above a column, or "(2)" beside longer rows, numbers a question or gives its marks.
  const isOfExam = isColumn ? at <= top && line.endsWith('.') : /[([]|\.$/.test(line);
  if ((!/\p{L}/u.test(line) && !isOfExam) || HAS_CELLS.test(line) || COUNTED_NAMES.test(line)) return true;
  return cells > 1 && at >= above && at <= foot + 1 && cellsIn(line) >= cells;
}

/** Whether the line above the rows could name their columns, though it has a number in it. */
const couldHead = (line: string, { words, isColumn, isCsv }: Body): boolean =>
  isColumn || (!isCsv && !line.includes(': ') && (words > 0 || /\d[, ]+\d/.test(line)));

function isProse(line: string, at: number, count: number, body: Body): boolean {
  const { shape, numbers, words, isColumn, above, top, foot } = body;
  // With no number, a line may be a heading or an answer, unless it ends in a full stop or is one of a few below.
  const isClearOfData =
    at < top
      ? !isColumn && /\p{Ll}{3}\.$/u.test(line) && / \p{Ll}+ /u.test(line)
      : at > foot && count - foot <= numbers;
  const asksColumn = isColumn && at === above && line.endsWith('?');
  if (isRow(line, at, body) || asksColumn || (numbersIn(line) === 0 && !isClearOfData)) return false;
  if (isSentence(line)) return shapeOf(line) !== shape || wordsIn(line) > words;
  // Among the rows, only bare numbers show up a wordy line.
  const standsOut = at < top || at > foot || (words === 0 && !/^\s*\d\S* +\d/.test(line));
  return (
    standsOut &&
    !(at === above && couldHead(line, body)) &&
    shapeOf(line) !== shape &&
    wordsIn(line) > words + 1
  );
}

/** Sets remarks and prose aside as skipped rows, and leaves their lines empty, so that the others keep their numbers. */
export function withoutProse(all: readonly string[]): { lines: string[]; asides: Row[] } {
  const kept = all.map((line, at) => (isRemark(at, all) ? '' : line));
  const body = bodyOf(kept);
  const asides: Row[] = [];
  const lines = all.map((line, at) => {
    const isNearAnEnd = Math.min(at, all.length - at) < ROWS_SAMPLED;
    const isSetAside = body && isNearAnEnd && isProse(line, at, all.length, body);
    const skipped = kept[at] !== line ? 'as a remark' : isSetAside && 'as a sentence';
    if (skipped) asides.push({ line: at + 1, cells: [line.trim()], skipped });
    return skipped ? '' : line;
  });
  return { lines, asides };
}
