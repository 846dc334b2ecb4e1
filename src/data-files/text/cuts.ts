// The ways of cutting a line into cells.
import { isMissing, isNumeric, isText } from '../cells.ts';
import { MAX_COLUMNS, type Separator } from '../table.ts';

type Cut = (line: string) => string[];

export interface Way {
  separator: Separator;
  cut: Cut;
}

// A currency or a percent sign belongs to its number, and a unit in brackets to its heading.
export const WORD =
  /"[^"]*"(?!\S)|`[^`]*`|(?:\p{Sc} (?=\d))?[^ \t]+(?: (?:[%€]|\((?:\p{L}[^ ()]{0,9}|[%\p{Sc}])\))(?= |$))?/gu;
const LONGEST_NAME = 4;

export const unquoted = (cell: string): string => cell.replace(/^"(.*)"$/, '$1');
export const words: Cut = (line) =>
  (line.match(WORD) ?? []).map((word) => unquoted(word).replace(/(?<=\d)[,;]$/, ''));
export const atGaps: Cut = (line) =>
  line
    .trim()
    .split(/\s{2,}|\t/)
    .map(unquoted);
/** A heading such as "Test 1 Test 2", whose numbers are not values. */
export const COUNTED_NAMES = /\p{L} 1 +\p{L}+ 2\b|^ *\p{L}+ +(Test|Quiz|Exam) \d *$/u;
export const withCounters: Cut = (line) =>
  line.match(/\p{L}\S* (?:\d\d?|[A-D])(?!\S)|\S+(?: \(\S+\))?/gu) ?? [];

/** "Ann Lee 5" is a name and a value, and "295 p 310" is two values, one with a flag. */
const withNamesJoined: Cut = (line) =>
  line.split(/(?<=") (?=")/).flatMap((piece) =>
    words(piece).reduce<string[]>((cells, word) => {
      const last = cells.at(-1);
      const isJoined = last && isText(word) && (isText(last) || isNumeric(`${last} ${word}`));
      cells.push(isJoined ? `${cells.pop()} ${word}` : word);
      return cells;
    }, []),
  );

/** "Thabo 12 500" is a name and one amount, where spaces group thousands. */
export const SPACED_THOUSANDS: Way = {
  separator: ' ',
  cut: (line) =>
    withNamesJoined(
      line.replace(/(?<![\d.,]|\d (?=\d{3}))\d{1,3} \d{3}(?!\d| \d{3}\b)/g, (number) =>
        number.replaceAll(' ', '\u00a0'),
      ),
    ),
};

/**
 * Cuts by position. Laid over one another, the lines make a picture: “a” where any has text, “0” where they have only
 * numbers, and otherwise a space. `column` finds the columns in it, and each word goes to the nearest.
 */
function byPosition(lines: readonly string[], column: RegExp): Cut {
  const ink: string[] = [];
  for (const line of lines)
    for (const { 0: word, index } of line.matchAll(WORD)) {
      const sort = isText(word) ? 'a' : '0';
      for (let at = index; at < index + word.length; at++) if (ink[at] !== 'a') ink[at] = sort;
    }
  const picture = Array.from(ink, (sort = ' ') => sort).join('');
  const spans = [...picture.matchAll(column)].map(({ 0: span, index }) => [index, index + span.length]);
  return (line) => {
    const [cells, starts] = [spans.map(() => ''), [] as number[]];
    for (const { 0: word, index } of line.matchAll(WORD)) {
      const gaps = spans.map(
        ([from = 0, to = 0]) => Math.max(from, index) - Math.min(to, index + word.length),
      );
      const nearest = gaps.indexOf(Math.min(...gaps));
      cells[nearest] = line.slice((starts[nearest] ??= index), index + word.length);
    }
    return cells;
  };
}

const at = (separator: Separator): Way => ({
  separator,
  cut: (line) => (separator === 'none' ? [line] : line.split(separator)).map((cell) => unquoted(cell.trim())),
});

/** Every way worth trying on some lines of data. Of two that do equally well, the earlier is the plainer. */
export function waysToCut(data: readonly string[], heading: string): Way[] {
  const padded = data.filter((line) => line.length < MAX_COLUMNS && /\S {2,}\S|^ +\S/.test(line));
  const aligned = [
    // At the places that are blank in every line, except for one space between words.
    byPosition(padded, /(?:0*a[a0]* (?=0*a))*[a0]+/g),
    // At the places that are blank in the heading too.
    byPosition([heading, ...padded], /[a0]+/g),
  ];
  const atSpaces = [words, atGaps, ...(padded.length > data.length / 2 ? aligned : []), withNamesJoined];
  return [
    ...(['none', '\t', ';', '|', ',', ', '] as const).map(at),
    ...atSpaces.map((cut): Way => ({ separator: ' ', cut })),
  ];
}

/** "Sedan 710 22.8 4" among rows of three cells has a number in its name. */
export function withLongName(cells: string[], width: number): string[] {
  const end = cells.length - width + 1;
  if (end < 2 || !isText(cells[0])) return cells;
  const [name, values] = [cells.slice(0, end).join(' '), cells.slice(end)];
  const areValues = values.every((cell) => isNumeric(cell) || isMissing(cell));
  return areValues && words(name).length <= LONGEST_NAME ? [name, ...values] : cells;
}
