// The one measure of a cut: how much is wrong with the grid that it makes of the first lines.
import { IN_THREES, isNumeric, isRunTogether, isText } from '../cells.ts';
import type { Way } from './cuts.ts';
import { asHeading } from './heading-cut.ts';

export interface Sample {
  lines: string[];
  /** Those with a number in them. */
  data: string[];
}

export interface Trial extends Way {
  /** The cells of each line of data. */
  rows: string[][];
  /** That of most rows. */
  width: number;
  /** The lines of that width, and the one above the first. */
  even: string[];
  heading: string;
  /** Whether the heading has a name for each of several columns. */
  isHeaded: boolean;
  /** In how many different columns the rows have their first value. */
  starts: number;
  /** From numbers that were lost or spoilt. */
  damage: number;
  /** The damage, with uneven rows and a heading that does not suit them. */
  misfit: number;
}

/** A test of one line's cells. It is also given the line, if that was cut at spaces. */
type Fault = (cells: string[], spaced: string) => boolean;

const SIGN_BY_A_NUMBER = /\d ?[\t;|] ?\S|[\t;|] ?-?\d/;
const has = (cells: string[], pattern: RegExp): boolean => cells.some((cell) => pattern.test(cell));

/** What may be wrong with a line, and how much each fault counts. A row of the wrong width counts 1. */
const FAULTS: readonly [number, Fault][] = [
  // No number was freed, or several were left in one cell.
  [1, (cells) => !cells.some(isNumeric)],
  [1, (cells) => cells.some(isRunTogether)],
  // Something that separates values was passed over: a tab, semicolon or bar, a comma and space, or a gap.
  [2, (cells, spaced) => has([spaced, ...cells], SIGN_BY_A_NUMBER)],
  [0.75, (_, spaced) => /, +-?\d|\d, /.test(spaced)],
  [1, (cells, spaced) => !!spaced && has(cells, / {2}|^-?\d+\.\d+ \d|:\d\d -?\d|^\d+ \d{4}-\d/)],
  // A cell is of a sort that people seldom write: "120 135 150", "050", "Day 1 49", or "1,5" beside "2.5".
  [1.5, (cells) => has(cells, IN_THREES)],
  [0.5, (cells) => has(cells.slice(1), /^0\d+(\.\d+)?$/)],
  [0.5, (cells) => has(cells, /\p{L}( -?\d+){1,9} -?\d{1,3}$/u)],
  [0.5, (cells) => has(cells, /^-?\d+,\d\d?$/) && has(cells, /^-?\d+\.\d\d?$/)],
];

export function tryWay(way: Way, { lines, data }: Sample): Trial {
  const rows = data.map(way.cut);
  const widths = rows.map((cells) => (cells.some(isNumeric) ? cells.length : 0));
  // The middle width. Of two, it is the less among names, which spaces cut up, and otherwise the greater.
  const inOrder = widths.filter(Boolean).sort((first, second) => first - second);
  const width = inOrder[Math.floor((inOrder.length - Number(rows.flat().some(isText))) / 2)] ?? 0;
  const even = data.filter((_, at) => widths[at] === width);
  const heading = lines[lines.indexOf(even[0] ?? '') - 1] ?? '';

  let damage = 0;
  for (const [at, cells] of rows.entries()) {
    const spaced = way.separator === ' ' ? (data[at] ?? '') : '';
    for (const [weight, isAtFault] of FAULTS) if (isAtFault(cells, spaced)) damage += weight;
  }
  const uneven = widths.filter((own) => own > 0 && own !== width).length;
  const names = way.separator === ' ' ? asHeading(heading, even, way.cut) : way.cut(heading);
  const isHeaded = width > 1 && !!heading && names?.length === width;
  // A heading counts for less than a row, so it only breaks ties.
  const fromHeading = isHeaded ? 0 : heading && width > 1 ? 0.2 : 0.1;
  const starts = new Set(rows.map((cells) => cells.findIndex((cell) => !isText(cell)))).size;
  const misfit = damage + uneven + fromHeading;
  return { ...way, rows, width, even, heading, isHeaded, starts, damage, misfit };
}
