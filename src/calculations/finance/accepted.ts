import { settle } from '../../math/decimal.ts';
import { add, ceil, divide, type Expression, multiply, tally, type Term } from '../../math/expression.ts';
import type { StepDefinition, Values } from '../model.ts';
import { fromCents, interestInCents, toCents } from './repayments.ts';

export type Accepted = NonNullable<StepDefinition['accepted']>;

/** Fifty years of months. */
const MOST_PERIODS = 600;
/** Where a period earns about a cent, rounding decides the interest, and no longer only disturbs it. */
const MOST_DRIFT = 0.01;

export const upToTheCent = (sum: Term): Expression => divide(ceil(multiply(sum, 100)), 100);

export function upToWholePeriods(periods: Expression): Accepted {
  return [{ expression: ceil(periods), route: 'rounding the time up to whole periods' }];
}

export function upToWholeYears(years: Expression): Accepted {
  return [{ expression: ceil(years), route: 'rounding the time up to whole years' }];
}

/** A bank or a spreadsheet adds each period's interest in whole cents. Only marking works out what that adds to `amount`. */
export function inCentsEachPeriod({ value }: Values, amount: Expression): Accepted {
  const periods = settle(value('frequency').times(value('years')));
  if (!periods.isInteger() || !value('frequency').isInteger() || periods.lt(2) || periods.gt(MOST_PERIODS))
    return [];
  return [
    {
      get expression() {
        const interestOn = interestInCents(settle(value('rate')), value('frequency').times(100).toFixed());
        let balance = toCents(value('principal'));
        for (let left = periods.toNumber(); left > 0; left--) balance += interestOn(balance);
        const exact = value('rate')
          .div(value('frequency').times(100))
          .plus(1)
          .pow(periods)
          .times(value('principal'));
        const drift = exact.neg().plus(fromCents(balance));
        const isSmall = drift.abs().lte(exact.minus(value('principal')).abs().times(MOST_DRIFT));
        return add(amount, tally(isSmall ? drift.toFixed() : '0', String.raw`\text{odd cents}`));
      },
      route: "rounding each period's interest to the cent, as a bank does",
    },
  ];
}
