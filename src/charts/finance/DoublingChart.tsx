import type { VNode } from 'preact';
import { contextFor } from '../../calculations/context.ts';
import { valuesWith } from '../../calculations/rework.ts';
import { Decimal, round } from '../../math/decimal.ts';
import type { ChartProps } from '../catalogue.ts';
import { SeriesChart } from '../kit/SeriesChart.tsx';

const RATES = [2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20].map((rate) => new Decimal(rate));

/** The exact doubling time and the Rule of 72, across rates. */
export default function DoublingChart({ worked, format }: ChartProps): VNode {
  const { value, show } = contextFor(worked, format);
  const own = value('rate');
  // A rate far off the usual ones gets a range of its own.
  const usual =
    own.gte(1) && own.lte(30) ? RATES : RATES.map((rate) => rate.times(own).div(6).toSignificantDigits(2));
  const rates = [...usual.filter((rate) => !rate.eq(own)), own].sort((a, b) => a.cmp(b));
  const rows = rates.map((rate) => {
    const other = valuesWith(worked.values, { rate }, (given) => worked.calculation.steps(given));
    return [
      rate.toSignificantDigits(8).toFixed(),
      ...['years', 'ruleOf72'].map((id) => round(other.value(id), 2).toFixed(2)),
    ];
  });
  const gap = round(value('ruleOf72'), 2).minus(round(value('years'), 2));
  return (
    <SeriesChart
      format={format}
      table={{
        caption: 'Doubling time against the rate',
        columns: [
          { label: 'Annual rate (%)', unit: 'number' },
          { label: 'Exact', unit: 'years' },
          { label: 'Rule of 72', unit: 'years' },
        ],
        rows,
      }}
      takeaway={`The two curves almost coincide. At ${show('rate')} the rule is ${gap.isZero() ? 'right to two decimals' : `${format.number(gap.abs(), 2)} years too ${gap.gt(0) ? 'long' : 'short'}`}.`}
      yTitle="Years to double"
      yUnit="years"
      series={[
        { column: 'Exact', tone: 'green', style: 'line' },
        { column: 'Rule of 72', style: 'dashed' },
      ]}
      marker={{ x: own.toNumber(), y: value('years').toNumber(), label: `${show('rate')}: ${show('years')}` }}
    />
  );
}
