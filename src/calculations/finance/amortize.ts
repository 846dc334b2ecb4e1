import { settle } from '../../math/decimal.ts';
import { tally } from '../../math/expression.ts';
import type { Repayment, StepDefinition, Values } from '../model.ts';
import { valuesWith } from '../rework.ts';
import type { Accepted } from './accepted.ts';
import { borrowedName } from './borrowing.ts';
import type { FinanceCharts } from './chart-data.ts';
import { fromCents, toCents } from './repayments.ts';
import { isInStep, scheduleName } from './schedule.ts';

/**
 * The schedule of a debt that is cleared by the payment numbered `countName` at the latest. It runs in whole numbers,
 * since it may have 366,000 rows.
 */
export function amortize(values: Values, countName = 'periods'): Repayment[] {
  const { value } = values;
  const count = settle(value(countName)).toNumber();
  // r/n is kept as a fraction, so that a tie at half a cent is exact.
  const [rate, per] = isInStep(values)
    ? [settle(value('rate')), value('frequency').times(100).toFixed()]
    : [settle(value('paymentRate')), 1];
  const top = BigInt(rate.toFixed().replace('.', ''));
  const bottom = BigInt(per) * 10n ** BigInt(rate.decimalPlaces());
  const usual = toCents(value('payment'));
  const rows: Repayment[] = [];
  for (let balance = toCents(value(borrowedName(values))); balance > 0n;) {
    const interest = (2n * balance * top + (top < 0n ? -bottom : bottom)) / (2n * bottom);
    const owed = balance + interest;
    const payment = rows.length === count - 1 || usual > owed ? owed : usual;
    balance = owed - payment;
    rows.push({ payment, interest, balance });
  }
  return rows;
}

/** Credit for the cents that `read` takes from our own schedule, once `steps` are worked. Only marking runs it. */
export function bySchedule(
  given: Values,
  steps: StepDefinition[],
  read: (values: Values) => bigint,
): Accepted {
  let cents: bigint | undefined;
  return [
    {
      get expression() {
        cents ??= read(valuesWith(given, {}, () => steps));
        return tally(fromCents(cents), String.raw`\text{from the schedule}`);
      },
      route: 'the repayment schedule in whole cents',
    },
  ];
}

export function debtData(values: Values, repayments: readonly Repayment[]): FinanceCharts['debt'] {
  return {
    repayments,
    borrowed: toCents(values.value(borrowedName(values))),
    perYear: values.value(scheduleName(values)).toNumber(),
  };
}
