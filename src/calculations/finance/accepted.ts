import { ceil, divide, type Expression, multiply, type Term } from '../../math/expression.ts';
import type { StepDefinition } from '../model.ts';

export type Accepted = NonNullable<StepDefinition['accepted']>;

export const upToTheCent = (sum: Term): Expression => divide(ceil(multiply(sum, 100)), 100);

export function upToWholePeriods(periods: Expression): Accepted {
  return [{ expression: ceil(periods), route: 'rounding the time up to whole periods' }];
}

export function upToWholeYears(years: Expression): Accepted {
  return [{ expression: ceil(years), route: 'rounding the time up to whole years' }];
}
