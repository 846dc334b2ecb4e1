import erfcinv from '@stdlib/math-base-special-erfcinv';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { Decimal } from './decimal.ts';

/** The value with `area` below it, under Student's t with `df` degrees of freedom or else the normal. */
export function inverseCdf(area: Decimal, df?: Decimal): Decimal {
  // A float holds a small tail far more exactly than it holds one minus that tail.
  const isUpper = area.gt(0.5);
  const tail = (isUpper ? new Decimal(1).minus(area) : area).toNumber();
  // For that reason too, not @stdlib's normal quantile, which starts from 2 × tail − 1.
  const value = df ? tQuantile(tail, df.toNumber()) : -Math.SQRT2 * erfcinv(2 * tail);
  return new Decimal(isUpper ? -value : value);
}
