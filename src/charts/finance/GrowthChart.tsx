import type { VNode } from 'preact';
import { contextFor } from '../../calculations/context.ts';
import { Decimal } from '../../math/decimal.ts';
import type { ChartProps } from '../catalogue.ts';
import { SeriesChart } from '../kit/SeriesChart.tsx';
import { cents, moneyOverTime, timesUpTo, valuesAt } from './timeline.ts';

/** A balance over time, split into principal and interest. Compound growth is set against simple interest. */
export default function GrowthChart({ worked, format }: ChartProps): VNode {
  const { value, has, show } = contextFor(worked, format);
  const principal = value('principal');
  const isCompound = has('growthFactor');
  const isLoss = value('decimalRate').lt(0);
  const simpleAt = (years: Decimal): Decimal =>
    Decimal.max(0, principal.times(value('decimalRate').times(years).plus(1)));

  const table = moneyOverTime('The balance over time', timesUpTo(value('years')), (years) => {
    const balance = cents(valuesAt(worked, years).value('amount'));
    return {
      Principal: principal,
      Interest: balance.minus(cents(principal)),
      Balance: balance,
      ...(isCompound && { 'Simple interest': simpleAt(years) }),
    };
  });

  function takeaway(): string {
    if (value('interest').isZero()) return 'No interest is earned, so the balance stays level.';
    if (!isCompound)
      return 'Simple interest changes the balance by the same sum every year, so the line is straight.';
    if (isLoss) return 'Each period takes a share of a smaller balance, so the fall slows down.';
    const gap = cents(value('amount')).minus(cents(simpleAt(value('years'))));
    return gap.gt(0)
      ? `Interest on interest bends the curve upwards: after ${show('years')} it is ${format.money(gap)} above simple interest.`
      : 'In so short a time, no interest has yet earned interest of its own.';
  }

  return (
    <SeriesChart
      {...{ table, format }}
      takeaway={takeaway()}
      yTitle="Balance"
      yUnit="money"
      series={[
        ...(isLoss
          ? ([{ column: 'Balance', tone: 'blue', style: 'stack' }] as const)
          : ([
              { column: 'Principal', tone: 'blue', style: 'stack' },
              { column: 'Interest', tone: 'orange', style: 'stack' },
            ] as const)),
        ...(isCompound ? ([{ column: 'Simple interest', style: 'dashed' }] as const) : []),
      ]}
    />
  );
}
