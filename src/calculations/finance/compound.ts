import { Decimal } from '../../math/decimal.ts';
import {
  add,
  type Expression,
  floor,
  multiply,
  power,
  roundTo,
  subtract,
  type Term,
} from '../../math/expression.ts';
import type { Calculation, StepDefinition, Values } from '../model.ts';
import { valuesWith } from '../rework.ts';
import type { Worked } from '../work.ts';
import { type FinanceCharts, quantity } from './chart-data.ts';
import { FREQUENCY, PRINCIPAL, RATE, YEARS } from './fields.ts';
import { factorSlips } from './growth-slips.ts';
import {
  amountStep,
  BASE,
  DECIMAL_RATE,
  effectiveRateStep,
  GROWTH_FACTOR,
  growthSteps,
  hasPartPeriod,
  interestStep,
  partPeriodNotes,
  PERIOD_RATE,
  periodsStep,
} from './growth-steps.ts';
import { withInterestShare } from './interest-share.ts';
import { inCentsEachPeriod } from './odd-cents.ts';
import { growthOutcome, howOften, isContinuous, isLoss } from './wording.ts';
import { yearTable } from './year-table.ts';

/** Compound interest for the whole periods, then simple interest for what is left of one. */
const withSimplePart = (whole: Term, part: Term): Expression =>
  multiply(power('base', whole), add(1, multiply('periodRate', part)));

const partPeriodSteps = (given: Values): StepDefinition[] => [
  {
    id: 'wholePeriods',
    label: 'Take the whole periods',
    noun: 'number of whole periods',
    symbol: 'W',
    unit: 'count',
    perYear: 'frequency',
    expression: floor('periods'),
    why: 'Only the complete periods are compounded, so round down.',
  },
  {
    id: 'leftOver',
    label: 'Find the part period left over',
    noun: 'part period',
    symbol: 'f',
    unit: 'number',
    perYear: 'frequency',
    expression: subtract('periods', 'wholePeriods'),
    why: 'This fraction of a period earns simple interest.',
  },
  {
    ...GROWTH_FACTOR,
    label: 'Compound the whole periods, then add simple interest',
    expression: withSimplePart('wholePeriods', 'leftOver'),
    why: 'The power covers the whole periods. The bracket adds simple interest on that balance for the rest of the time.',
    mistakes: factorSlips(given),
  },
];

/** Books also give a part period simple interest, or go by way of the effective rate as they print it. */
function withOtherFactors(step: StepDefinition, given: Values): StepDefinition {
  if (isContinuous(given)) return step;
  const whole = floor('periods');
  const simplePart = {
    expression: withSimplePart(whole, subtract('periods', whole)),
    route: 'simple interest for the last part of a period, as some syllabuses teach',
  };
  const byEffectiveRate = {
    expression: power(roundTo(power('base', 'frequency'), 4), 'years'),
    route: 'the effective annual rate rounded to two decimal places',
  };
  const accepted = [
    ...(hasPartPeriod(given) ? [simplePart] : []),
    ...(given.value('frequency').gt(1) ? [byEffectiveRate] : []),
  ];
  return { ...step, accepted };
}

function stepsToAmount(given: Values): StepDefinition[] {
  const growth =
    given.choice('partPeriod') === 'simple' && hasPartPeriod(given)
      ? [PERIOD_RATE, BASE, periodsStep(given), ...partPeriodSteps(given)]
      : growthSteps(given).map((step) => (step.id === 'growthFactor' ? withOtherFactors(step, given) : step));
  return [DECIMAL_RATE, ...growth, amountStep(given)];
}

export function amountAt(values: Values, years: Decimal): Decimal {
  return valuesWith(values, { years }, stepsToAmount).value('amount');
}

function growthData(worked: Worked): FinanceCharts['growth'] {
  const { values } = worked;
  const principal = values.value('principal');
  return {
    principal,
    years: quantity(worked, 'years'),
    isLoss: isLoss(values),
    balanceAt: (years) => amountAt(values, years),
    compounding: {
      period: isContinuous(values) ? undefined : new Decimal(1).div(values.value('frequency')),
      simpleAt: (years) => Decimal.max(0, principal.times(values.value('decimalRate').times(years).plus(1))),
    },
  };
}

function steps(given: Values): StepDefinition[] {
  const effectiveRate = { ...effectiveRateStep(given), isAside: true };
  const toAmount = stepsToAmount(given).map((step) =>
    step.id === 'amount' && !isContinuous(given)
      ? { ...step, accepted: inCentsEachPeriod(given, step.expression) }
      : step,
  );
  return withInterestShare(given, [...toAmount, interestStep(given), effectiveRate], 'amount');
}

const compound: Calculation = {
  kind: 'compound',
  track: 'finance',
  goal: 'grow',
  title: 'Compound interest',
  summary: 'What a sum grows to when its interest earns interest, at any compounding frequency.',
  lesson: 'compound-interest-formula',
  chart: { name: 'growth', data: growthData },
  fields: [
    PRINCIPAL,
    RATE,
    YEARS,
    FREQUENCY,
    {
      type: 'choice',
      name: 'partPeriod',
      label: 'A part period',
      options: [
        { value: 'exponent', label: 'Goes into the power' },
        { value: 'simple', label: 'Earns simple interest' },
      ],
      example: 'exponent',
      fallback: 'exponent',
      advanced: true,
    },
  ],
  steps,
  answers: ['amount', 'interest'],
  conclusion: (context) =>
    `In ${context.show('years')} at ${context.show('rate')} a year, compounded ${howOften(context)}, ${context.show('principal')} ${growthOutcome(context)}.`,
  notes: (context) => [
    ...partPeriodNotes(context),
    ...(context.value('rate').lt(0)
      ? ['A negative rate is depreciation: each period takes a share of what is left.']
      : []),
  ],
  table: (values) => yearTable(values.value('years'), (years) => amountAt(values, years)),
  builtIns: (given) =>
    isContinuous(given) || given.has('leftOver')
      ? []
      : [
          {
            step: 'amount',
            formula: (cell) => `FV(${cell('periodRate')},${cell('periods')},0,-${cell('principal')})`,
          },
        ],
};

export default compound;
