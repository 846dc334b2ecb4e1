import type { FunctionComponent } from 'preact';
import type { Worked } from '../calculations/work.ts';
import type { Format } from '../input/format.ts';

export interface ChartProps {
  worked: Worked;
  format: Format;
}

type Chart = FunctionComponent<ChartProps>;

const LOADERS: Readonly<Record<string, () => Promise<{ default: Chart }>>> = {};

export async function loadChart(name: string): Promise<Chart | undefined> {
  return (await LOADERS[name]?.())?.default;
}
