import type { Decimal } from '../../math/decimal.ts';
import { evaluate } from '../../math/evaluate.ts';
import { add, divide, multiply, negate, power, roundTo, subtract, term } from '../../math/expression.ts';
import type { Calculation, Mistake, StepDefinition, Values } from '../model.ts';
import { valuesWith } from '../rework.ts';

import { downName } from './borrowing.ts';
import { FREQUENCY, RATE, TIMING } from './fields.ts';
import { withInterestShare } from './interest-share.ts';
import { DOWN_PAYMENT, PAYMENT, PAYMENT_FREQUENCY, TERM } from './loan-fields.ts';
import {
  discountSteps,
  isInterestFree,
  paymentNotes,
  paymentRate,
  termFault,
  TOTAL_OF_PAYMENTS,
} from './payment-steps.ts';
import { isAtStart, scheduleFault, scheduleName } from './schedule.ts';
import { howOften } from './wording.ts';
import { yearTable } from './year-table.ts';

function factorStep(given: Values): StepDefinition {
  const common = {
    id: 'annuityFactor',
    label: 'Add up the worth of payments of 1',
    noun: 'annuity factor',
    symbol: 'F',
    unit: 'number',
  } as const;
  if (isInterestFree(given))
    return { ...common, expression: term('periods'), why: 'With no interest, each payment counts in full.' };
  const { rate, growth } = paymentRate(given);
  return {
    ...common,
    expression: divide(subtract(1, 'discountFactor'), rate),
    why: 'Each payment is discounted for one period more than the one before. This sums their discount factors.',
    mistakes: [
      {
        id: 'savings-formula',
        expression: divide(subtract(power(growth, 'periods'), 1), rate),
        feedback:
          'You seem to have used the savings formula, which gives what the payments are worth at the end. For their worth today, the power is negative.',
      },
      {
        id: 'payments-not-discounted',
        expression: term('periods'),
        feedback:
          'You seem to have added up the payments as they stand. A later payment is worth less today.',
      },
      {
        id: 'payments-as-lump-sum',
        expression: multiply('periods', 'discountFactor'),
        feedback: 'You seem to have discounted all the payments from the very end. Most of them come sooner.',
      },
      {
        id: 'divided-by-annual-rate',
        expression: divide(subtract(1, 'discountFactor'), 'decimalRate'),
        feedback:
          'You seem to have divided by the annual rate. Below the line goes the rate for one payment period.',
      },
    ],
  };
}

/** A table for an annuity due prints one factor, where the steps use two. */
const fromTablesDue = (given: Values): NonNullable<StepDefinition['accepted']> =>
  [3, 4, 5].map((places) => ({
    expression: multiply('payment', roundTo(multiply('annuityFactor', paymentRate(given).growth), places)),
    route: `a printed table's factor for an annuity due, to ${places} decimal places`,
  }));

function stepsToValue(given: Values): StepDefinition[] {
  const atEnd = multiply('payment', 'annuityFactor');
  const atStart = isInterestFree(given) ? atEnd : multiply(atEnd, paymentRate(given).growth);
  const [expression, other] = isAtStart(given) ? [atStart, atEnd] : [atEnd, atStart];
  const wrongTiming: Mistake = {
    id: 'wrong-timing',
    expression: other,
    feedback: isAtStart(given)
      ? 'You seem to have put the payments at the end of each period. Here they come at the start, so each is discounted for one period less.'
      : 'You seem to have put the payments at the start of each period. Here they come at the end, so even the first is discounted.',
  };
  return [
    ...discountSteps(given),
    factorStep(given),
    {
      id: 'principal',
      label: 'Multiply by the payment',
      noun: 'present value',
      symbol: 'P',
      tone: 'blue',
      unit: 'money',
      expression,
      why: isAtStart(given)
        ? 'The factor is for payments of 1 at the end of each period. These come one period sooner, so they are worth that much more.'
        : 'The factor is for payments of 1, so scale it by the real payment.',
      limits: [
        {
          above: multiply('payment', 'periods'),
          why: 'payments to come are worth less today than their total',
        },
      ],
      mistakes: [wrongTiming],
      accepted: isAtStart(given) && !isInterestFree(given) ? fromTablesDue(given) : [],
    },
  ];
}

const PRICE: StepDefinition = {
  id: 'price',
  label: 'Add the down payment',
  noun: 'affordable price',
  symbol: 'C',
  unit: 'money',
  expression: add('principal', 'downPayment'),
  why: 'The loan and the sum paid at once make up the price together.',
};

const TOTALS: StepDefinition[] = [
  // A phone has room for three answers, and the price may be one.
  { ...TOTAL_OF_PAYMENTS, isAnswer: (values) => !downName(values) },
  {
    id: 'interest',
    role: 'interest',
    label: 'Subtract the present value',
    noun: 'interest',
    symbol: 'I',
    unit: 'money',
    expression: subtract('totalPaid', 'principal'),
    why: 'The payments come to more than the sum at the start, and interest makes up the difference.',
    mistakes: [
      {
        id: 'amount-for-interest',
        expression: term('totalPaid'),
        feedback: 'That is the total of the payments. Subtract the present value to leave the interest.',
      },
    ],
  },
];

const annuityValue: Calculation = {
  kind: 'annuity-value',
  track: 'finance',
  goal: 'invest',
  title: 'Present value of payments',
  summary: 'What regular payments are worth today: the loan that they repay, or the fund that pays them.',
  lesson: 'what-payments-are-worth',
  chart: {
    name: 'discounting',
    data: ({ values }) => ({
      payment: values.value('payment'),
      count: values.value('periods').round().toNumber(),
      worthOf(number) {
        if (isInterestFree(values)) return values.value('payment');
        const wait = term(isAtStart(values) ? number - 1 : number);
        return evaluate(multiply('payment', power(paymentRate(values).growth, negate(wait))), values);
      },
    }),
  },
  fields: [
    { ...PAYMENT, example: '700' },
    { ...RATE, example: '5.5' },
    { ...TERM, example: '20' },
    FREQUENCY,
    PAYMENT_FREQUENCY,
    { ...TIMING, label: 'Each payment comes' },
    { ...DOWN_PAYMENT, hint: 'Added to the loan, for the price that can be afforded' },
  ],
  refuse: (given) => scheduleFault(given, 'payment') ?? termFault(given),
  steps(given) {
    const toValue = [...stepsToValue(given), ...(downName(given) ? [PRICE] : [])];
    return withInterestShare(given, [...toValue, ...TOTALS], 'totalPaid');
  },
  answers: ['principal', 'price', 'interest'],
  conclusion: (context) =>
    `Payments of ${context.show('payment')} made ${howOften(context, scheduleName(context))} for ${context.show('years')} are worth ${context.show('principal')} today, at ${context.show('rate')} compounded ${howOften(context)}.`,
  notes: (context) => [
    `Payments come at the ${context.choice('timing')} of each period. Their present value is both the loan that they would repay and the fund that would just cover them.`,
    ...paymentNotes(context),
  ],
  table(values) {
    const [whole, perYear] = [values.value('years'), values.value(scheduleName(values))];
    const leftAfter = (years: Decimal): Decimal =>
      valuesWith(values, { years: whole.minus(years) }, stepsToValue).value('principal');
    const paidBy = (years: Decimal): Decimal => values.value('payment').times(perYear).times(years).neg();
    return yearTable(whole, leftAfter, paidBy, 'Payments');
  },
  builtIns: (given) => [
    {
      step: 'principal',
      formula: (cell) =>
        `-PV(${cell(paymentRate(given).rate)},${cell('periods')},${cell('payment')},0,${isAtStart(given) ? 1 : 0})`,
    },
  ],
};

export default annuityValue;
