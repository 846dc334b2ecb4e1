// A name and some values may be a list, or a row of a table, or a title over one.
import { areAlike, areApart, namesGroup, sizeOf } from '../cells.ts';
import { itemsIn, type ListInLine, NAMES_DATA } from './list-in-line.ts';
import { areAllDifferent, areAllSame, ROWS_SAMPLED } from '../table.ts';

export interface List {
  name: string;
  line: number;
  /** A name on a line of its own may be set apart by a gap or a colon, or have only its place. */
  shownBy: ListInLine['shownBy'] | 'gap' | 'place';
  /** Its share of each line. */
  pieces: { line: number; text: string }[];
}

/** What people write in place of a value. */
const EXCUSE =
  /^(ill|sick|error|refused|unknown|excused|withdr\w+|lost|dead|broken|skipped|blank|(no|not|did)\b.*)$/i;

const widthOf = (text: string): number => text.split(/[,;]/).length;
const itemsOf = ({ pieces }: List): string[] => pieces.slice(0, 20).flatMap(({ text }) => itemsIn(text));

/** Whether the first number after each name is the end of it, as in "Probe 11, 384, 450". */
function endInNumbers(lists: readonly List[], above: string): boolean {
  const items = lists.map(itemsOf);
  const firsts = items.map(([first = '']) => (/^\d+$/.test(first) ? Number(first) : NaN));
  if (firsts.length === 0 || firsts.some(Number.isNaN)) return false;
  const others = items.flatMap((row) => row.slice(1).map(sizeOf)).filter(Number.isFinite);
  const isYear = firsts.every((first) => first >= 1900 && first < 2100);
  if ((isYear || lists.length > 1) && areApart(others, firsts, 3)) return true;
  const isUnderHeading = lists.every(({ pieces }) => widthOf(pieces[0]?.text ?? '') === widthOf(above));
  return isUnderHeading || !areAllDifferent(lists.map(({ name }) => name));
}

/** Whether a name on a line of its own is that of the values under it, and not a title or a word in place of a value. */
function headsList(list: List, first: List): boolean {
  const { name, pieces, shownBy } = list;
  const widths = pieces.map(({ text }) =>
    /^\s*[^\s,;]+(,\d+)?[,;\s]*$/.test(text) ? 1 : itemsIn(text).length,
  );
  const [width = 0, count] = [widths[0], itemsOf(list).length];
  if (count < 2) return false;
  if (width > 1) {
    const isEven = widths.length > 1 && areAllSame(widths);
    const isBlock = width > 3 && areAlike(itemsOf(list).map(sizeOf));
    const words = NAMES_DATA.test(name) ? 0 : name.split(/ (?![(\d=])/).length;
    return width > Math.max(2, words) && (!isEven || isBlock);
  }
  const [own, other] = [name, first.name].map((text) => text.split(' ')[0]);
  const areProper = [name, first.name].every((text) => /^\p{Lu}(\p{Ll}|$)/u.test(text) && !EXCUSE.test(text));
  return (
    shownBy === 'gap' || own === other || [name, first.name].every(namesGroup) || (areProper && count > 2)
  );
}

/** Spaces are how a table is printed, so they show only a list in a sentence, or one list or two groups with no heading. */
function standAlone([first, ...others]: readonly List[], lines: readonly string[]): boolean {
  if (!first) return false;
  const isTitle = (line: string): boolean => !/\S\s/.test(line.trim()) || /: |:$|\p{Ll}{3}\.$/u.test(line);
  const isAtTop = lines.slice(0, first.line - 1).every(isTitle);
  const [top = 0, ...below] = first.pieces.map(({ text }) => itemsIn(text).length);
  const isWhole = below.length > 0 ? (below.at(-1) ?? 0) < top : isAtTop;
  if (others.length === 0) return isWhole || / \p{Ll}+ \p{Ll}|\d \(?\p{Ll}/u.test(first.name);
  return isAtTop && others.length === 1 && [first, ...others].every(({ name }) => namesGroup(name));
}

/** Whether some names and values are lists, or rows that may be those of a table, or were wrongly taken for either. */
export function areLists(all: readonly List[], lines: readonly string[]): 'lists' | 'rows' | undefined {
  const lists = all.slice(0, ROWS_SAMPLED);
  const [first] = lists;
  if (!first) return undefined;
  const shownBy = (...signs: List['shownBy'][]): List[] =>
    lists.filter((list) => signs.includes(list.shownBy));
  const [above, bare] = [shownBy('gap', 'place'), shownBy('commas')];

  // One name over several lines is a heading or a title, and one that comes again is the heading again.
  if (above.length > 0 && lists.length < 2 && first.pieces.at(-1)?.line !== first.line + 1) return undefined;
  if (!areAllDifferent(above.map(({ name }) => name))) return undefined;
  if (!above.every((list) => headsList(list, first))) return undefined;
  // A number on each of several lines counts the rows of a table.
  if (lists.filter(({ name }) => /^\d+[.)]$/.test(name)).length > 1) return undefined;
  if (endInNumbers(bare, lines[first.line - 2] ?? '')) return undefined;
  const areWrapped = lists.length > 1 && lists.every(({ pieces }) => pieces.length > 1);
  if (shownBy('spaces').length > 0 && !areWrapped && !standAlone(lists, lines)) return undefined;

  const isEven = areAllSame(lists.flatMap(({ pieces }) => pieces.map(({ text }) => widthOf(text))));
  return bare.length > 1 && isEven && !areWrapped ? 'rows' : 'lists';
}
