import { add, divide, ln, subtract, type Term, term } from '../../math/expression.ts';
import type { Context, Mistake, StepDefinition, Values } from '../model.ts';
import { BASE, DECIMAL_RATE, PERIOD_RATE } from './growth-steps.ts';
import { isContinuous } from './wording.ts';

/** What every step `years` has in common, where the time is the unknown. */
export const TIME = {
  id: 'years',
  noun: 'time',
  symbol: 't',
  tone: 'green',
  unit: 'years',
  places: 2,
} as const;

/** From the rate to the years that it takes a sum to be multiplied by `factor`. */
export function timeSteps(given: Values, factor: Term, more: readonly Mistake[] = []): StepDefinition[] {
  const mistakes: Mistake[] = [
    {
      id: 'ignored-frequency',
      expression: divide(ln(factor), ln(add(1, 'decimalRate'))),
      feedback:
        'You seem to have compounded once a year. Interest is added more often here, which changes the time.',
    },
    {
      id: 'simple-interest',
      expression: divide(subtract(factor, 1), 'decimalRate'),
      feedback:
        'You seem to have used simple interest. With compounding the time is in the exponent, so it takes logarithms.',
    },
    ...more,
  ];
  if (isContinuous(given)) {
    const why =
      'The growth factor is e to the power r × t. The natural logarithm undoes that power, and leaves r × t.';
    const label = 'Take the logarithm, and divide by the rate';
    return [DECIMAL_RATE, { ...TIME, label, expression: divide(ln(factor), 'decimalRate'), why, mistakes }];
  }
  const periodsForYears: Mistake = {
    id: 'periods-for-years',
    expression: term('periods'),
    feedback: ({ show }) =>
      `That is the number of periods. Divide by the ${show('frequency')} in a year to get years.`,
  };
  return [
    DECIMAL_RATE,
    PERIOD_RATE,
    BASE,
    {
      id: 'periods',
      label: 'Count the periods, with logarithms',
      noun: 'number of periods',
      symbol: 'N',
      unit: 'number',
      expression: divide(ln(factor), ln('base')),
      why: 'The unknown is an exponent. Taking logarithms of both sides brings it down, and one division frees it.',
    },
    {
      ...TIME,
      label: 'Turn periods into years',
      expression: divide('periods', 'frequency'),
      why: 'Divide by the number of periods in a year.',
      mistakes: [...mistakes, periodsForYears],
    },
  ];
}

/** Says when the balance really gets there, if that is part way through a period. */
export function wholePeriodNotes({ has, value, format }: Context): string[] {
  if (!has('periods') || value('periods').toSignificantDigits(30).isInteger()) return [];
  const whole = format.number(value('periods').ceil());
  return [
    `Interest is added only at the end of a period, so a real balance first gets there at the end of period ${whole}.`,
  ];
}
