import { Decimal } from './decimal.ts';

/** Raw data, reduced once to what steps and charts need. Plain data, so that a worker can send it. */
export interface Sample {
  count: number;
  /** Σx, as an exact decimal string. */
  sum: string;
  /** Σ(x − x̄)², as a decimal string. */
  squaredDeviations: string;
  /** The values in their given order, for charts and exports only. */
  numbers: Float64Array;
}

/** Summarises dot-decimal strings. */
export function summarise(values: readonly string[]): Sample {
  const decimals = values.map((value) => new Decimal(value));
  const sum = decimals.reduce((total, value) => total.plus(value), new Decimal(0));
  const mean = sum.div(values.length);
  const squares = decimals.reduce((total, value) => total.plus(value.minus(mean).pow(2)), new Decimal(0));
  return {
    count: values.length,
    sum: sum.toString(),
    squaredDeviations: squares.toString(),
    numbers: Float64Array.from(values, Number),
  };
}
