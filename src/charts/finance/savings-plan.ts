import savings from '../../calculations/finance/savings.ts';
import { valuesWith } from '../../calculations/rework.ts';
import type { Worked } from '../../calculations/work.ts';
import { Decimal } from '../../math/decimal.ts';
import { cents } from './timeline.ts';

export interface PlanPoint {
  principal: Decimal;
  deposits: Decimal;
  interest: Decimal;
  balance: Decimal;
  /** In today's money. */
  real: Decimal;
}

export type Plan = (years: Decimal) => PlanPoint;

/** A plan of regular deposits at any time, in cents that add up. The deposit may have been given or solved for. */
export function planOf({ values }: Worked): Plan {
  const zero = new Decimal(0);
  const noCosts: Record<string, Decimal> = values.has('fee') ? {} : { fee: zero, tax: zero, inflation: zero };
  const principal = cents(values.value('principal'));
  const known = new Map<string, PlanPoint>();
  const pointAt: Plan = (years) => {
    const { value } = valuesWith(values, { ...noCosts, years }, (given) => savings.steps(given));
    const [balance, deposits] = [cents(value('amount')), cents(value('deposited'))];
    return {
      principal,
      deposits,
      balance,
      real: value('realAmount'),
      interest: balance.minus(principal).minus(deposits),
    };
  };
  return (years) => {
    const point = known.get(years.toString()) ?? pointAt(years);
    known.set(years.toString(), point);
    return point;
  };
}

/** The first whole year by whose end interest is more than everything paid in, if that comes within `years`. */
export function overtakingYear(plan: Plan, years: Decimal): number | undefined {
  const isAhead = (year: number): boolean => {
    const { principal, deposits, interest } = plan(Decimal.min(year, years));
    return interest.gt(principal.plus(deposits));
  };
  let [behind, ahead] = [0, years.ceil().toNumber()];
  if (!isAhead(ahead)) return undefined;
  while (ahead - behind > 1) {
    const middle = Math.floor((behind + ahead) / 2);
    if (isAhead(middle)) ahead = middle;
    else behind = middle;
  }
  return ahead;
}
