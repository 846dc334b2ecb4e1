import { multiply, subtract } from '../../math/expression.ts';
import type { Mistake, StepDefinition } from '../model.ts';

/** What every step `rate` has in common, where the annual rate is the unknown. */
export const ANNUAL_RATE = {
  id: 'rate',
  noun: 'annual rate',
  symbol: 'R',
  tone: 'orange',
  unit: 'percent',
  places: 3,
} as const;

/** The same for the step `base`, which is then a root. */
export const PERIOD_GROWTH = {
  id: 'base',
  label: 'Find the growth of one period',
  noun: 'growth of one period',
  symbol: 'b',
  unit: 'number',
} as const;

/** From the step `base`, one period's growth, back to the annual rate. */
export function rateFromBase(mistakes: readonly Mistake[]): StepDefinition[] {
  const perPeriod: Mistake = {
    id: 'period-rate-for-annual',
    expression: multiply('periodRate', 100),
    feedback: ({ show }) =>
      `That is the rate for one period. Multiply it by the ${show('frequency')} periods of a year to get the annual rate.`,
  };
  return [
    {
      id: 'periodRate',
      label: 'Subtract 1 to get the rate for one period',
      noun: 'rate per period',
      symbol: 'i',
      unit: 'number',
      expression: subtract('base', 1),
      why: 'The 1 is the balance that was there already. What is left is its interest.',
    },
    {
      ...ANNUAL_RATE,
      label: 'Scale it up to a year',
      expression: multiply('frequency', 'periodRate', 100),
      why: 'A nominal rate is the rate for one period times the periods in a year, written as a percentage.',
      mistakes: [...mistakes, perPeriod],
    },
  ];
}
