import type { VNode } from 'preact';
import { contextFor } from '../../calculations/context.ts';
import { work } from '../../calculations/work.ts';
import type { ChartProps } from '../catalogue.ts';
import { BarChart } from '../kit/BarChart.tsx';
import { FREQUENCIES } from './frequencies.ts';

/** The gap between the effective and the nominal rate, at each frequency. */
export default function EffectiveRateChart({ worked, format }: ChartProps): VNode {
  const own = worked.values.choice('frequency') ?? worked.values.value('frequency').toFixed();
  const isListed = FREQUENCIES.some(({ frequency }) => frequency === own);
  const frequencies = isListed
    ? FREQUENCIES
    : [...FREQUENCIES, { name: `${format.digits(own)} times a year`, frequency: own }];
  const rows = frequencies.flatMap(({ name, frequency }) => {
    const other = work(worked.calculation, { ...worked.inputs, frequency });
    if (!other.ok) return [];
    const { value, show } = contextFor(other, format);
    return [{ name, frequency, show, gap: value('effectiveRate').minus(value('rate')) }];
  });
  const [answer = 'effectiveRate'] = worked.calculation.answers;
  const widest = rows.find(({ frequency }) => frequency === 'continuous')?.gap;
  return (
    <BarChart
      format={format}
      title="How far the effective rate is above the nominal"
      takeaway={`More frequent compounding widens the gap, but never past ${widest ? format.number(widest, 3) : 'its limit in'} percentage points.`}
      axisTitle="Effective minus nominal (percentage points)"
      bars={rows.map(({ name, frequency, gap, show }) => ({
        name,
        value: gap.toNumber(),
        shown: `${answer === 'rate' ? 'APR' : 'APY'} ${show(answer)}`,
        tone: frequency === own ? 'purple' : undefined,
      }))}
      table={() => [
        ['Compounded', 'Nominal rate', 'Effective rate'],
        ...rows.map(({ name, show }) => [name, show('rate'), show('effectiveRate')]),
      ]}
    />
  );
}
