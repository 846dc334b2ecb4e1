// A bank or a spreadsheet adds each period's interest in whole cents, and so ends a few cents from the formula.
import { type Decimal, round, settle } from '../../math/decimal.ts';
import { add, type Expression, tally } from '../../math/expression.ts';
import type { Values } from '../model.ts';
import type { Accepted } from './accepted.ts';

/** Fifty years of months. */
const MOST_PERIODS = 600;
/** Where a period earns about a cent, rounding decides the interest, and no longer only disturbs it. */
const MOST_DRIFT = 0.01;

function oddCents({ value }: Values, periods: number): string {
  const [principal, rate, per] = [value('principal'), value('rate'), value('frequency').times(100)];
  let balance: Decimal = principal;
  for (let left = periods; left > 0; left--) balance = balance.plus(round(balance.times(rate).div(per), 2));
  const exact = rate.div(per).plus(1).pow(periods).times(principal);
  const drift = balance.minus(exact);
  return drift.abs().lte(exact.minus(principal).abs().times(MOST_DRIFT)) ? drift.toFixed() : '0';
}

/** Credit for `amount` with those cents. Only marking works them out. */
export function inCentsEachPeriod(given: Values, amount: Expression): Accepted {
  const periods = settle(given.value('frequency').times(given.value('years'))).toNumber();
  if (!Number.isInteger(periods) || periods < 2 || periods > MOST_PERIODS) return [];
  let cents: string | undefined;
  return [
    {
      get expression() {
        cents ??= oddCents(given, periods);
        return add(amount, tally(cents, String.raw`\text{odd cents}`));
      },
      route: "rounding each period's interest to the cent, as a bank does",
    },
  ];
}
