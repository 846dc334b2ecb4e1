import type { Decimal } from '../../math/decimal.ts';
import { add, floor, multiply, power, subtract } from '../../math/expression.ts';
import type { Calculation, StepDefinition, Values } from '../model.ts';
import { valuesWith } from '../rework.ts';
import { FREQUENCY, PRINCIPAL, RATE, YEARS } from './fields.ts';
import {
  AMOUNT,
  BASE,
  DECIMAL_RATE,
  effectiveRateStep,
  GROWTH_FACTOR,
  growthSteps,
  hasPartPeriod,
  INTEREST,
  partPeriodNotes,
  PERIOD_RATE,
  periodsStep,
} from './growth-steps.ts';
import { drawMonths, drawRate, story } from './story.ts';
import { growthOutcome, howOften, isContinuous } from './wording.ts';
import { yearTable } from './year-table.ts';

const PART_PERIOD_STEPS: StepDefinition[] = [
  {
    id: 'wholePeriods',
    label: 'Take the whole periods',
    noun: 'number of whole periods',
    symbol: 'W',
    unit: 'count',
    expression: floor('periods'),
    why: 'Only the complete periods are compounded, so round down.',
  },
  {
    id: 'leftOver',
    label: 'Find the part period left over',
    noun: 'part period',
    symbol: 'f',
    unit: 'number',
    expression: subtract('periods', 'wholePeriods'),
    why: 'This fraction of a period earns simple interest.',
  },
  {
    ...GROWTH_FACTOR,
    label: 'Compound the whole periods, then add simple interest',
    expression: multiply(power('base', 'wholePeriods'), add(1, multiply('periodRate', 'leftOver'))),
    why: 'The power covers the whole periods. The bracket adds simple interest on that balance for the rest of the time.',
  },
];

function stepsToAmount(given: Values): StepDefinition[] {
  const growth =
    given.choice('partPeriod') === 'simple' && hasPartPeriod(given)
      ? [PERIOD_RATE, BASE, periodsStep(given), ...PART_PERIOD_STEPS]
      : growthSteps(given);
  return [DECIMAL_RATE, ...growth, AMOUNT];
}

function amountAt(values: Values, years: Decimal): Decimal {
  return valuesWith(values, { years }, stepsToAmount).value('amount');
}

const compound: Calculation = {
  kind: 'compound',
  track: 'finance',
  title: 'Compound interest',
  summary: 'What a sum grows to when its interest earns interest, at any compounding frequency.',
  lesson: 'compound-interest-formula',
  chart: 'growth',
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
  steps: (given) => [...stepsToAmount(given), INTEREST, effectiveRateStep(given)],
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
  stories: [
    story(
      'amount',
      (draw) => ({
        principal: draw.between(1500, 20_000, 250),
        rate: drawRate(draw, 2.5, 8),
        years: draw.between(3, 12),
        frequency: draw.pick([4, 12]),
      }),
      ({ principal, rate, years, often }) =>
        `${principal} is put in a savings account that pays ${rate} a year, compounded ${often}. What is the balance after ${years}?`,
    ),
    story(
      'interest',
      (draw) => ({
        principal: draw.between(4000, 30_000, 500),
        rate: drawRate(draw, 6, 14),
        years: draw.between(2, 6),
        frequency: 2,
      }),
      ({ principal, rate, years }) =>
        `A shopkeeper borrows ${principal} at ${rate} a year, compounded half-yearly, and repays it all at once after ${years}. How much of the repayment is interest?`,
    ),
    story(
      'amount',
      (draw) => ({
        principal: draw.between(1000, 12_000, 100),
        rate: drawRate(draw, 3, 7),
        years: drawMonths(draw),
        frequency: draw.pick([4, 12]),
      }),
      ({ principal, rate, years, often }) =>
        `A fixed-term deposit of ${principal} runs for ${years} at ${rate} a year, compounded ${often}. What is paid out at the end?`,
    ),
    story(
      'amount',
      (draw) => ({
        principal: draw.between(14_000, 40_000, 500),
        rate: -draw.between(9, 22),
        years: draw.between(3, 8),
        frequency: 1,
      }),
      ({ principal, years }, { value, format }) =>
        `A car bought for ${principal} loses ${format.percent(value('rate').abs())} of its value each year. What is it worth after ${years}?`,
    ),
    story(
      'amount',
      (draw) => ({
        principal: draw.between(5000, 25_000, 500),
        rate: drawRate(draw, 3, 9),
        years: draw.between(4, 15),
        frequency: draw.pick([365, 'continuous']),
      }),
      ({ principal, rate, years, often }) =>
        `An inheritance of ${principal} is invested at ${rate} a year, compounded ${often}. What has it grown to after ${years}?`,
    ),
  ],
};

export default compound;
