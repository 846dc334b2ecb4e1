import type { Values } from '../../calculations/model.ts';
import { round } from '../../math/decimal.ts';

/** The usual compounding frequencies, from the rarest to the limit. */
export const FREQUENCIES = [
  { name: 'Annually', frequency: '1' },
  { name: 'Half-yearly', frequency: '2' },
  { name: 'Quarterly', frequency: '4' },
  { name: 'Monthly', frequency: '12' },
  { name: 'Weekly', frequency: '52' },
  { name: 'Daily', frequency: '365' },
  { name: 'Continuously', frequency: 'continuous' },
] as const;

export const RATE_COLUMNS = [
  { label: 'Nominal rate', unit: 'percent' },
  { label: 'Effective rate', unit: 'percent' },
] as const;

export const rateCells = ({ value }: Pick<Values, 'value'>): string[] =>
  ['rate', 'effectiveRate'].map((name) => round(value(name), 3).toFixed(3));
