import { add, divide, multiply, power, roundTo, subtract, term } from '../../math/expression.ts';
import type { BuiltIn, Calculation, Context, StepDefinition, Values } from '../model.ts';
import { valuesWith } from '../rework.ts';
import type { FinanceCharts } from './chart-data.ts';
import { annuity, builtInTerms, DEPOSITED, depositNotes, interestOnPlan } from './deposit-steps.ts';
import { DEPOSIT, DEPOSIT_FREQUENCY, FREQUENCY, PRINCIPAL, RATE, TIMING, YEARS } from './fields.ts';
import { amountStep, effectiveRateStep, growthSteps, partPeriodNotes } from './growth-steps.ts';
import { withInterestShare } from './interest-share.ts';
import { FEE, INFLATION, isNetRateZero, netRateFault, netRateSteps, TAX } from './net-rate.ts';
import { scheduleFault } from './schedule.ts';
import { yearTable } from './year-table.ts';

const BOTH_PARTS: StepDefinition = {
  id: 'amount',
  label: 'Add the two parts',
  noun: 'final amount',
  symbol: 'A',
  unit: 'money',
  expression: add('principalGrowth', 'depositGrowth'),
  why: 'The principal and the deposits grow side by side, so their values add.',
  limits: [
    {
      below: add('principal', multiply('deposit', 'deposits')),
      why: 'savings that earn interest cannot end below what was paid in',
    },
  ],
  mistakes: [
    {
      id: 'principal-not-grown',
      expression: add('principal', 'depositGrowth'),
      feedback: ({ show }) =>
        `You seem to have added the principal as it was. It grows too, to ${show('principalGrowth')}.`,
    },
    {
      id: 'principal-left-out',
      expression: term('depositGrowth'),
      feedback: ({ show }) =>
        `That is the deposits alone. Add what the principal grows to, ${show('principalGrowth')}.`,
    },
    {
      id: 'interest-for-amount',
      expression: subtract(
        add('principalGrowth', 'depositGrowth'),
        'principal',
        multiply('deposit', 'deposits'),
      ),
      feedback: 'That is the interest alone. The final amount also includes everything that was paid in.',
    },
  ],
};

/** The decimals in a table for a lump sum, and in the same book's table for deposits. */
const TABLE_PLACES = [
  [4, 3],
  [4, 4],
  [5, 5],
  [6, 6],
] as const;

const NOTHING_DEPOSITED: StepDefinition = {
  ...DEPOSITED,
  expression: term('deposit'),
  why: 'Nothing is paid in after the start.',
};

const GAINS: StepDefinition[] = [
  { ...interestOnPlan('amount'), role: 'interest' },
  {
    id: 'realAmount',
    label: 'Allow for inflation',
    noun: "value in today's money",
    symbol: String.raw`A_{\mathrm{real}}`,
    unit: 'money',
    expression: divide('amount', power(add(1, divide('inflation', 100)), 'years')),
    isAnswer: ({ value }) => !value('inflation').isZero(),
    why: ({ value }) =>
      value('inflation').isZero()
        ? 'With inflation set to 0, the amount buys as much as it would today.'
        : 'Prices compound too. Dividing by their growth gives what the amount would buy today.',
    mistakes: [
      {
        id: 'inflation-ignored',
        expression: term('amount'),
        feedback: ({ show }) =>
          `That is the amount before inflation. Divide it by the growth of prices at ${show('inflation')} a year.`,
      },
      {
        id: 'inflation-multiplied',
        expression: multiply('amount', power(add(1, divide('inflation', 100)), 'years')),
        feedback:
          'You seem to have multiplied by the growth of prices. Dearer goods mean that money buys less, so divide.',
      },
      {
        id: 'inflation-subtracted',
        expression: multiply('amount', power(subtract(1, divide('inflation', 100)), 'years')),
        feedback:
          'You seem to have taken the inflation rate off each year. That is close, but undoing a rise takes a division.',
      },
    ],
  },
];

const hasDeposits = ({ value }: Values): boolean => !value('deposit').isZero();

function planSteps(given: Values): StepDefinition[] {
  if (!hasDeposits(given))
    return [...netRateSteps(given), ...growthSteps(given), amountStep(given), NOTHING_DEPOSITED, ...GAINS];
  const deposits = annuity(given, isNetRateZero(given));
  const depositGrowth: StepDefinition = {
    id: 'depositGrowth',
    label: 'Grow the deposits',
    noun: 'value of the deposits',
    symbol: 'A_D',
    unit: 'money',
    expression: multiply('deposit', deposits.factor),
    why: ({ choice }) =>
      choice('timing') === 'start'
        ? 'Deposits at the start of each period go on growing after the last one is made.'
        : 'The factor is for deposits of 1, so scale it by the real deposit.',
    mistakes: deposits.wrongTiming((factor) => multiply('deposit', factor)),
  };
  // Each table's factor is rounded from its exact value, and not worked from the other's.
  const accepted = (given.value('principal').isZero() ? [] : TABLE_PLACES).map(([lump, series]) => ({
    expression: add(
      multiply('principal', roundTo('growthFactor', lump)),
      multiply('deposit', roundTo(deposits.factor, series)),
    ),
    route: 'the factors in two printed tables',
  }));
  return [
    ...netRateSteps(given),
    ...deposits.steps,
    depositGrowth,
    { ...BOTH_PARTS, accepted },
    DEPOSITED,
    ...GAINS,
  ];
}

function steps(given: Values): StepDefinition[] {
  const effectiveRate = { ...effectiveRateStep(given), isAside: true };
  return withInterestShare(given, [...planSteps(given), effectiveRate], 'amount');
}

export function savingsData(values: Values): FinanceCharts['savings'] {
  return {
    principal: values.value('principal'),
    years: values.value('years'),
    at(years) {
      const { value } = valuesWith(values, { years }, planSteps);
      const real = value('inflation').isZero() ? undefined : value('realAmount');
      return { deposits: value('deposited'), balance: value('amount'), real };
    },
  };
}

function conclusion({ show, value, format }: Context): string {
  const paidIn = format.money(value('principal').plus(value('deposited')));
  const change = `${format.money(value('interest').abs())} ${value('interest').lt(0) ? 'lost' : 'of interest'}`;
  const real = value('inflation').isZero() ? '' : ` That is ${show('realAmount')} in today's money.`;
  return `After ${show('years')} the balance is ${show('amount')}: ${paidIn} paid in, and ${change}.${real}`;
}

function builtIns(given: Values): BuiltIn[] {
  const terms = builtInTerms(given);
  if (!terms || !hasDeposits(given)) return [];
  const formula: BuiltIn['formula'] = (cell) =>
    `FV(${cell(terms.rate)},${cell('deposits')},-${cell('deposit')},-${cell('principal')},${terms.type})`;
  return [{ step: 'amount', formula }];
}

const savings: Calculation = {
  kind: 'savings',
  track: 'finance',
  goal: 'grow',
  title: 'Savings with regular deposits',
  summary: 'What regular deposits grow to, with fees, tax and inflation if you want them.',
  lesson: 'regular-deposits',
  chart: { name: 'savings', data: ({ values }) => savingsData(values) },
  fields: [
    { ...PRINCIPAL, example: '10000' },
    DEPOSIT,
    DEPOSIT_FREQUENCY,
    { ...RATE, example: '6' },
    { ...YEARS, example: '20' },
    FREQUENCY,
    TIMING,
    FEE,
    TAX,
    INFLATION,
  ],
  refuse: (given) =>
    (hasDeposits(given) ? scheduleFault(given, 'deposit') : undefined) ?? netRateFault(given),
  steps,
  answers: ['amount', 'deposited', 'interest'],
  conclusion,
  notes: (context) => (hasDeposits(context) ? depositNotes(context) : partPeriodNotes(context)),
  table(values) {
    const { years, at } = savingsData(values);
    return yearTable(
      years,
      (time) => at(time).balance,
      (time) => at(time).deposits,
    );
  },
  builtIns,
};

export default savings;
