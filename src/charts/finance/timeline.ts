import type { Table, Values } from '../../calculations/model.ts';
import { valuesWith } from '../../calculations/rework.ts';
import type { Worked } from '../../calculations/work.ts';
import { Decimal, round } from '../../math/decimal.ts';

const MOST_POINTS = 20;
const STRIDES = ['0.1', '0.25', '0.5', '1', '2', '5', '10', '20', '50'];

/** Round times from 0 to `years`: enough for a smooth curve, and few enough to work in decimals on every edit. */
export function timesUpTo(years: Decimal, leastStride: Decimal | number = 0): Decimal[] {
  const least = years.gte(5) ? 1 : leastStride;
  const shortest = STRIDES.filter((size) => new Decimal(size).gte(least));
  const stride = new Decimal(
    shortest.find((size) => years.div(size).lte(MOST_POINTS)) ?? years.div(MOST_POINTS).ceil(),
  );
  const count = years.div(stride).toSignificantDigits(30).ceil().toNumber();
  return Array.from({ length: count + 1 }, (_, index) => Decimal.min(stride.times(index), years));
}

/** The same problem, ended at another time. */
export function valuesAt({ calculation, values }: Worked, years: Decimal): Values {
  return valuesWith(values, { years }, (given) => calculation.steps(given));
}

export const cents = (money: Decimal): Decimal => round(money, 2);

/** A table of money against time. `at` gives a row's sums, by the label of their column. */
export function moneyOverTime(
  caption: string,
  times: readonly Decimal[],
  at: (years: Decimal) => Record<string, Decimal>,
): Table {
  const rows = times.map((years) => ({ years, sums: at(years) }));
  const labels = Object.keys(rows[0]?.sums ?? {});
  return {
    caption,
    columns: [
      { label: 'Years', unit: 'number' },
      ...labels.map((label) => ({ label, unit: 'money' as const })),
    ],
    rows: rows.map(({ years, sums }) => [
      round(years, 4).toFixed(),
      ...Object.values(sums).map((sum) => cents(sum).toFixed(2)),
    ]),
  };
}
