// Rows that are not data at all, or whose columns cannot be told.
import { isNumeric, isPercent, isRising, isText, sizeOf } from '../cells.ts';
import { isStatistic } from './statistics.ts';
import { DataFault, MOST_TITLE_ROWS, quoted, type Row, ROWS_SAMPLED, tally } from '../table.ts';

const numbersIn = ({ cells }: Row): number => cells.filter(isNumeric).length;
const wordsIn = ({ cells }: Row): string[] =>
  cells
    .slice(0, 200)
    .join(' ')
    .split(/[ :=,]+/);

/** Spaces cut names into any number of cells. If that leaves many rows with numbers out of place, none can be trusted. */
export function refuseCrooked(rows: readonly Row[]): void {
  const sample = rows.slice(0, ROWS_SAMPLED).filter(numbersIn);
  const sorts = sample.map(({ cells }) => cells.map((cell) => (isText(cell) ? 'a' : '0')).join(''));
  const [usual = ''] = tally(sorts)[0] ?? [];
  const isCrooked = (sort: string): boolean =>
    sort.length !== usual.length &&
    !usual.startsWith(sort.replace(/a+$/, '')) &&
    // Words at the end, such as an address, may have numbers in them.
    !(usual.endsWith('a') && sort.startsWith(usual)) &&
    (sort + usual).includes('a');
  const crooked = sample.filter((_, at) => isCrooked(sorts[at] ?? ''));
  if (crooked[0] && crooked.length > sample.length / 10)
    throw new DataFault(
      `Line ${crooked[0].line}, ${quoted(crooked[0].cells.join(' '))}, does not line up with the others, so its columns cannot be told. Paste only the values, or put commas or tabs between the columns.`,
    );
}

const JOINS_TWO = /^([x×*±]|\+\/?-|to)$/;

/** In "12 x 3, 15 x 2" each two numbers make one item, which is no value. */
export function refuseJoinedPairs({ cells, line }: Row): void {
  const joints = [...cells.slice(0, ROWS_SAMPLED).keys()].filter(
    (at) => JOINS_TWO.test(String(cells[at])) && isNumeric(cells[at - 1]) && isNumeric(cells[at + 1]),
  );
  const [first = 0, second] = joints;
  if (second === first + 3)
    throw new DataFault(
      `${quoted(cells.slice(first - 1, first + 2).join(' '))} on line ${line} is not one value. Write the values out, or give each a line with its count beside it.`,
    );
}

/** What the report of an interval has besides its statistics. */
const OF_AN_INTERVAL = /^(CI|Bound|p)$/;

/** Rising percentages over one row of other numbers, as R prints quantiles. */
function areQuantiles([names, values, ...others]: readonly Row[]): boolean {
  if (!names || !values || others.length > 0 || values.cells.some(isPercent)) return false;
  return (
    [names, values].every(({ cells }) => cells.length > 1) &&
    names.cells.every(isPercent) &&
    isRising(names.cells.map(sizeOf))
  );
}

/** Several statistics are named, over a row or two of figures or each beside its own. */
function namesStatistics(rows: readonly Row[]): boolean {
  // A sentence may name them too, and a block of them may stand beside the data.
  const isOther = (words: string[]): boolean =>
    /^[\d.]+$/.test(words[0] ?? '') || words.some((word) => /^(and|the)$/.test(word));
  const namedIn = (row: Row): string[] =>
    isOther(wordsIn(row))
      ? []
      : wordsIn(row).filter((word) => isStatistic(word) || OF_AN_INTERVAL.test(word));
  const numbered = rows.filter((row) => wordsIn(row).some(isNumeric));
  const plain = numbered.filter((row) => namedIn(row).length === 0 && numbersIn(row) > 0).length;
  const groups = plain > 0 ? rows.map(namedIn) : [...rows.map(namedIn), numbered.flatMap(namedIn)];
  return groups.some((names) => new Set(names).size >= Math.max(3, plain + 2) && names.some(isText));
}

/** Refuses a program's report, whose wordier lines may have been skipped as sentences. */
export function refuseReport(rows: readonly Row[]): void {
  if (rows.length > MOST_TITLE_ROWS) return;
  const isOfTest = rows.some(({ cells }) => /\bp-value [<=]|Test and CI/.test(cells.slice(0, 50).join(' ')));
  const hasData = rows.some((row) => row.lines && numbersIn(row) > 3);
  if ((isOfTest && !hasData) || namesStatistics(rows) || areQuantiles(rows.filter(({ skipped }) => !skipped)))
    throw new DataFault(
      'These are summary figures, not the data themselves. Enter them as a summary, or paste the values.',
    );
}
