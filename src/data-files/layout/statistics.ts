// The labels of summaries, and the figure that each should have.
import { sizeOf } from '../cells.ts';
import type { Cell, Row } from '../table.ts';

/** A column's running figures. */
class Figures {
  count = 0;
  mean = 0;
  squares = 0;
  min = Infinity;
  max = -Infinity;

  add(value: number): void {
    const step = value - this.mean;
    this.mean += step / ++this.count;
    this.squares += step * (value - this.mean);
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }
}

/** The figures of each column, over some rows. */
export type Pool = Figures[];

export function add({ cells }: Row, pool: Pool): void {
  cells.forEach((cell, column) => {
    const value = sizeOf(cell);
    if (!Number.isNaN(value)) (pool[column] ??= new Figures()).add(value);
  });
}

export function poolOf(rows: readonly Row[]): Pool {
  const pool: Pool = [];
  for (const row of rows) add(row, pool);
  return pool;
}

const variances = ({ squares, count }: Figures): number[] => [squares / (count - 1), squares / count];
const label = (names: string): RegExp =>
  new RegExp(
    String.raw`^(?:(?:grand|class|sample|overall|course) )?(?:${names})(?:\.[sp]?| scores?| marks?| \(.*\))?\s*[:=]?$`,
    'i',
  );

export const TOTAL = label(
  '(?:sub-?)?totals?(?: .*)?|.* total|sum|Σ|all(?: .*)?|overall|summe|(?:ins)?gesamt|somme|totaal',
);
const MEAN = label(
  'mean|x̄|x-?bar|(?!above|below|low|high)(?:\\w+ )?(?:average|avg)|mittelwert|moyenne|promedio|media',
);
/** A gradebook's row of the most that can be scored. */
export const FULL_MARKS =
  /^(points( possible)?|possible( points)?|(max(imum)?|full|total) (points|marks?|score|possible)|out of|marks available)\s*:?$/i;
/** Nobody and nothing is called these. */
const NEVER_A_NAME = label(
  String.raw`mean|median|variance|pass(?:ing)? (?:mark|score)|(?:class|overall) average|st(?:d|andard)?\.? ?(?:dev(?:iation)?|err(?:or)?)`,
);

/** Each statistic's label, and the values that it could have. Those with none here count only beside another. */
const STATISTICS: readonly [RegExp, (figures: Figures) => number[]][] = [
  [TOTAL, ({ mean, count }) => [mean * count]],
  [MEAN, ({ mean }) => [mean]],
  [
    label(String.raw`s\.?d|std|st(?:d|andard)?\.? ?dev(?:iation)?`),
    (figures) => variances(figures).map(Math.sqrt),
  ],
  [label('var(?:iance)?'), variances],
  [
    label(String.raw`sem?|se mean|st(?:d|andard)?\.? ?err(?:or)?`),
    ({ squares, count }) => [Math.sqrt(squares / (count - 1) / count)],
  ],
  [label('(?:total )?n|count'), ({ count }) => [count]],
  [label('min(?:imum)?|lowest'), ({ min }) => [min]],
  [label('max(?:imum)?|highest'), ({ max }) => [max]],
  [label('range'), ({ min, max }) => [max - min]],
  [label('median|mode|q[13u]|iqr|(?:25|50|75)%|skewness|kurtosis|pass(?:ing)? (?:mark|score)'), () => []],
];
const ANY = new RegExp(STATISTICS.map(([name]) => name.source).join('|'), 'i');

export const isStatistic = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && ANY.test(cell.slice(0, 60));

/** How much a label shows by itself: nothing if it is as likely a name, as "SD" and "Range" are. */
export const trustIn = (name: string): number =>
  NEVER_A_NAME.test(name) ? 2 : Number([TOTAL, FULL_MARKS, MEAN].some((known) => known.test(name)));

/** Whether a value is what its label says, to the digits shown. A sum of rounded parts may be a little out. */
export function isBorneOut(name: string, shown: string, figures: Figures): boolean {
  const value = Number(shown);
  if (FULL_MARKS.test(name)) return value >= figures.mean;
  const lastDigit = 10 ** -(shown.split('.')[1]?.length ?? 0);
  const slack = Math.max(0.5001 * lastDigit, Math.abs(value) * (TOTAL.test(name) ? 0.005 : 1e-9));
  const expected = STATISTICS.flatMap(([label, values]) => (label.test(name) ? values(figures) : []));
  return expected.some((figure) => Math.abs(figure - value) <= slack);
}

/** The summary that the last of some values is of the rest, if it is one that may stand there without a label. */
export function summaryAtEnd(values: readonly string[]): 'sum' | 'mean' | undefined {
  const [last = '', others] = [values.at(-1), new Figures()];
  for (const value of values.slice(0, -1)) others.add(Number(value));
  const { count, mean, min, max } = others;
  // Two values often add up to a third by chance, if they are small.
  if (count < (Number(last) > 30 ? 2 : 3)) return undefined;
  if (Math.abs((mean * count) / Number(last) - 1) < 1e-9) return 'sum';
  // Among a few small whole numbers, one is as often as not the mean when rounded.
  const isTelling = last.includes('.') || max - min >= 10 || (max - min > 2 && mean === Number(last));
  return isTelling && min < max && isBorneOut('mean', last, others) ? 'mean' : undefined;
}
