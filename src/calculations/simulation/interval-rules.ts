import { Decimal } from '../../math/decimal.ts';
import { inverseCdf } from '../../math/quantile.ts';
import type { Moments } from './moments.ts';

export type Method = 't' | 'z' | 'wilson' | 'wald' | 'plus-four';

export interface Interval {
  /** The sample's mean or proportion. */
  estimate: number;
  lower: number;
  upper: number;
}

export type IntervalRule = (sample: Moments) => Interval;

/** The critical value for a level in percent: t with `df`, else z. */
export function criticalFor(level: Decimal | number, df?: number): number {
  const area = new Decimal(level).plus(100).div(200);
  return inverseCdf(area, df === undefined ? undefined : new Decimal(df)).toNumber();
}

function proportionInterval(estimate: number, centre: number, margin: number): Interval {
  return { estimate, lower: Math.max(0, centre - margin), upper: Math.min(1, centre + margin) };
}

/**
 * The formulas of the interval calculations, in floats, since their decimal steps would take many seconds over
 * 10,000 samples. A test holds the two to the same bounds.
 */
export function intervalRule(method: Method, size: number, level: Decimal | number): IntervalRule {
  const critical = criticalFor(level, method === 't' ? size - 1 : undefined);
  const waldMargin = (share: number, count: number): number =>
    critical * Math.sqrt((share * (1 - share)) / count);

  switch (method) {
    case 't':
    case 'z':
      return ({ mean, sd }) => {
        const margin = (critical * sd) / Math.sqrt(size);
        return { estimate: mean, lower: mean - margin, upper: mean + margin };
      };
    case 'wald':
      return ({ mean }) => proportionInterval(mean, mean, waldMargin(mean, size));
    case 'plus-four':
      return ({ mean }) => {
        const centre = (mean * size + 2) / (size + 4);
        return proportionInterval(mean, centre, waldMargin(centre, size + 4));
      };
    case 'wilson':
      return ({ mean }) => {
        const pull = critical ** 2 / size;
        const margin = Math.hypot(waldMargin(mean, size), pull / 2) / (1 + pull);
        return proportionInterval(mean, (mean + pull / 2) / (1 + pull), margin);
      };
  }
}

/** The side of the truth on which the whole interval lies, or nothing if it catches the truth. */
export function sideMissed({ lower, upper }: Interval, truth: number): 'below' | 'above' | undefined {
  if (upper < truth) return 'below';
  return lower > truth ? 'above' : undefined;
}
