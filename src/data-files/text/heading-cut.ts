// Spaces also stand within names, so a heading is cut to suit the rows under it.
import { isNumeric } from '../cells.ts';
import { areAllDifferent, MAX_COLUMNS } from '../table.ts';
import { atGaps, unquoted, type Way, withCounters, WORD, words } from './cuts.ts';

type Side = 'right' | 'left';

const ROWS_COMPARED = 20;

const edgesOf = (line: string, side: Side): number[] =>
  [...line.matchAll(WORD)].map(({ 0: word, index }) => index + (side === 'right' ? word.length : 0));

/** A line cut where it is flush with every line under it, if those are the places where their cells are cut. */
function flushWith(line: string, below: readonly string[], cells: readonly string[], side: Side): string[] {
  const edges = below.reduce(
    (shared, row) => edgesOf(row, side).filter((at) => shared.includes(at)),
    edgesOf(line, side),
  );
  const cuts = side === 'right' ? [0, ...edges] : edges;
  const cut = (text: string): string[] =>
    edges.map((_, at) => unquoted(text.slice(cuts[at], cuts[at + 1]).trim()));
  const [names, fields] = [cut(line), cut(below[0] ?? '')];
  const isWhole =
    words(names.join(' ')).length === words(line).length && !names.some((name) => name.includes('  '));
  const agree = fields.slice(1).every((field, at) => field === cells.at(at + 1 - fields.length));
  return names.length > 1 && isWhole && agree ? names : [];
}

/** A line as a name for each cell of the lines under it, if it can be one. A first column that names the rows may have none. */
export function asHeading(line: string, lines: readonly string[], cut: Way['cut']): string[] | undefined {
  const below = lines.slice(0, ROWS_COMPARED);
  const [[first = ''], rows] = [below, below.map(cut)];
  const [cells = []] = rows;
  const flush = (text: string, side: Side): string[] =>
    first.length < MAX_COLUMNS && first.includes('  ') ? flushWith(text, below, cells, side) : [];
  const plain = [
    flush(line, 'right'),
    flush(line, 'left'),
    ...[atGaps, words, withCounters].map((way) => way(line)),
  ];
  const cornered = (cuts: string[][]): string[][] => cuts.map((names) => ['', ...names]);
  const isIndented = cells.length > 1 && line.search(/\S/) >= (edgesOf(lines.at(-1) ?? '', 'right')[0] ?? 0);
  // A copy that starts at the first name loses the indent, and R writes quoted names with none.
  const hasKeys = /^\S/.test(line) && areAllDifferent(rows.map(([key]) => key));
  const unindented = line.startsWith('"')
    ? words(line)
    : hasKeys
      ? flush(line.padStart(first.length), 'right')
      : [];
  return (isIndented ? cornered(plain) : [...cornered([unindented]), ...plain]).find(
    (names) => names.length === cells.length && names.some(Boolean) && !names.some(isNumeric),
  );
}
