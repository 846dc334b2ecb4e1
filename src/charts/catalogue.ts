import type { FunctionComponent } from 'preact';
import type { Worked } from '../calculations/work.ts';
import type { Format } from '../input/format.ts';

export interface ChartProps {
  worked: Worked;
  format: Format;
}

type Chart = FunctionComponent<ChartProps>;

const LOADERS: Readonly<Record<string, () => Promise<{ default: Chart }>>> = {
  growth: () => import('./finance/GrowthChart.tsx'),
  'effective-rate': () => import('./finance/EffectiveRateChart.tsx'),
  doubling: () => import('./finance/DoublingChart.tsx'),
  'varying-rates': () => import('./finance/VaryingRatesChart.tsx'),
  savings: () => import('./finance/SavingsChart.tsx'),
  target: () => import('./finance/TargetChart.tsx'),
  debt: () => import('./finance/DebtChart.tsx'),

  interval: () => import('./statistics/IntervalChart.tsx'),
  proportion: () => import('./statistics/ProportionChart.tsx'),
  'sample-size': () => import('./statistics/SampleSizeChart.tsx'),
  difference: () => import('./statistics/DifferenceChart.tsx'),
};

export async function loadChart(name: string): Promise<Chart> {
  const load = LOADERS[name];
  if (!load)
    throw new Error(`There is no chart "${name}". The charts are: ${Object.keys(LOADERS).join(', ')}.`);
  return (await load()).default;
}
