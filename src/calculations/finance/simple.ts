import type { Decimal } from '../../math/decimal.ts';
import { add, divide, multiply, power, roundTo, subtract, term } from '../../math/expression.ts';
import type { Calculation, StepDefinition, Values } from '../model.ts';
import { valuesWith } from '../rework.ts';
import { quantity } from './chart-data.ts';
import { PRINCIPAL, RATE, YEARS } from './fields.ts';
import { timeSlips } from './growth-slips.ts';
import { AMOUNT_LIMITS, DECIMAL_RATE, lossSlips } from './growth-steps.ts';
import { growthOutcome, isLoss } from './wording.ts';
import { yearTable } from './year-table.ts';

/** For a time such as 7/12, a learner may find the interest for one month, to the cent, and multiply. */
function byTheMonthOrDay(given: Values): NonNullable<StepDefinition['accepted']> {
  const perYear = given.denominator('years');
  if (!perYear) return [];
  const forOne = roundTo(divide(multiply('principal', 'decimalRate'), perYear), 2);
  return [
    {
      expression: multiply(forOne, perYear, 'years'),
      route: 'the interest for one period rounded to the cent',
    },
  ];
}

function steps(given: Values): StepDefinition[] {
  const change = multiply('principal', 'decimalRate', 'years');
  const [noun, method] = isLoss(given)
    ? ['change in value', 'Straight-line depreciation']
    : ['interest', 'Simple interest'];
  return [
    DECIMAL_RATE,
    {
      id: 'interest',
      role: 'interest',
      label: 'Multiply principal, rate and time',
      noun,
      symbol: 'I',
      unit: 'money',
      expression: change,
      accepted: byTheMonthOrDay(given),
      why: isLoss(given)
        ? 'Straight-line depreciation is worked on the original value, so every year loses the same.'
        : 'Simple interest is paid on the principal alone, so every year earns the same.',
      mistakes: [
        {
          id: 'amount-for-interest',
          expression: add('principal', change),
          feedback: ({ show }) =>
            `That is the final amount. The ${noun} leaves out the principal of ${show('principal')}.`,
        },
        {
          id: 'compound-for-simple',
          expression: subtract(multiply('principal', power(add(1, 'decimalRate'), 'years')), 'principal'),
          feedback: ({ show }) =>
            `You seem to have compounded. ${method} is always worked on the original ${show('principal')}: use P × r × t.`,
        },
        {
          id: 'one-year-only',
          expression: multiply('principal', 'decimalRate'),
          feedback: ({ show }) =>
            `You seem to have found one year's ${noun}. Multiply by the time, ${show('years')}, in years.`,
        },
        ...timeSlips(given, (time) => multiply('principal', 'decimalRate', time)),
      ],
    },
    {
      id: 'amount',
      label: 'Add the principal',
      noun: 'final amount',
      symbol: 'A',
      unit: 'money',
      expression: add('principal', 'interest'),
      why: `The amount is the money you started with and the ${noun} together.`,
      limits: AMOUNT_LIMITS,
      mistakes: [
        {
          id: 'interest-for-amount',
          expression: term('interest'),
          feedback: ({ show }) =>
            `That is the ${noun} alone. Add the principal of ${show('principal')} to it.`,
        },
        {
          id: 'added-before-multiplying',
          expression: multiply('principal', add(1, 'decimalRate'), 'years'),
          feedback: 'You seem to have worked out P × (1 + r) × t. Multiply r by t first, and then add the 1.',
        },
        ...lossSlips(given, add('principal', 'interest')),
      ],
    },
  ];
}

const amountAt = (values: Values, years: Decimal): Decimal =>
  valuesWith(values, { years }, steps).value('amount');

const simple: Calculation = {
  kind: 'simple',
  track: 'finance',
  goal: 'grow',
  title: 'Simple interest',
  summary: 'Interest paid on the principal alone, the same every year.',
  lesson: 'simple-and-compound',
  chart: {
    name: 'growth',
    data: (worked) => ({
      principal: worked.values.value('principal'),
      years: quantity(worked, 'years'),
      isLoss: isLoss(worked.values),
      balanceAt: (years) => amountAt(worked.values, years),
    }),
  },
  fields: [
    { ...PRINCIPAL, example: '10000' },
    { ...RATE, example: '5' },
    { ...YEARS, example: '10' },
  ],
  steps,
  answers: ['amount', 'interest'],
  conclusion: (context) =>
    `In ${context.show('years')} at ${context.show('rate')} a year, simple interest, ${context.show('principal')} ${growthOutcome(context)}.`,
  notes: ({ value }) =>
    value('amount').lt(0)
      ? [
          'The same sum is taken off every year, so the formula runs below zero. A real asset stops at nothing.',
        ]
      : [],
  table: (values) => yearTable(values.value('years'), (years) => amountAt(values, years)),
};

export default simple;
