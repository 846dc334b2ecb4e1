import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { Decimal } from './decimal.ts';

/** The value with `area` below it, under Student's t with `df` degrees of freedom or else the normal. */
export function inverseCdf(area: Decimal, df?: Decimal): Decimal {
  // A float holds a small tail far more exactly than it holds one minus that tail.
  const isUpper = area.gt(0.5);
  const tail = (isUpper ? new Decimal(1).minus(area) : area).toNumber();
  const value = df ? tQuantile(tail, df.toNumber()) : normalQuantile(tail, 0, 1);
  return new Decimal(isUpper ? -value : value);
}
