import { divide, ln, multiply, power, subtract } from '../../math/expression.ts';
import type { Calculation, Mistake, StepDefinition, Values } from '../model.ts';
import { FREQUENCY, PRINCIPAL, TARGET, YEARS } from './fields.ts';
import { periodsStep } from './growth-steps.ts';
import { ANNUAL_RATE, PERIOD_GROWTH, rateFromBase } from './rate-steps.ts';
import { drawMonths, story } from './story.ts';
import { NEEDED_GROWTH, zeroEndFault } from './target-steps.ts';
import { howOften, isContinuous } from './wording.ts';

const MISTAKES: Mistake[] = [
  {
    id: 'ignored-frequency',
    expression: multiply(subtract(power('growthFactor', divide(1, 'years')), 1), 100),
    feedback: (context) =>
      `You seem to have compounded once a year, which gives the effective rate. The problem asks for the rate compounded ${howOften(context)}.`,
  },
  {
    id: 'simple-interest',
    expression: multiply(divide(subtract('growthFactor', 1), 'years'), 100),
    feedback:
      'You seem to have divided the total gain by the years, as for simple interest. Compounding needs a root.',
  },
];

function steps(given: Values): StepDefinition[] {
  if (isContinuous(given)) {
    const label = 'Take the logarithm, and divide by the time';
    const expression = multiply(divide(ln('growthFactor'), 'years'), 100);
    const why = 'The growth factor is e to the power r × t, so its natural logarithm is r × t.';
    return [NEEDED_GROWTH, { ...ANNUAL_RATE, label, expression, why, mistakes: MISTAKES }];
  }
  const base: StepDefinition = {
    ...PERIOD_GROWTH,
    expression: power('growthFactor', divide(1, 'periods')),
    why: 'Multiplied by itself once for each period, this gives the whole growth. A root undoes that power.',
  };
  return [NEEDED_GROWTH, periodsStep(given), base, ...rateFromBase(MISTAKES)];
}

const requiredRate: Calculation = {
  kind: 'required-rate',
  track: 'finance',
  title: 'Rate to reach a target',
  summary: 'The annual rate that turns one sum into another in a given time.',
  lesson: 'working-backwards',
  chart: 'target',
  fields: [PRINCIPAL, TARGET, { ...YEARS, example: '8' }, FREQUENCY],
  refuse: (given) =>
    given.value('years').isZero()
      ? { field: 'years', message: 'No rate can change a balance in no time. The time must be above 0.' }
      : zeroEndFault(given),
  steps,
  answers: ['rate'],
  conclusion: (context) =>
    `To turn ${context.show('principal')} into ${context.show('target')} in ${context.show('years')} takes ${context.show('rate')} a year, compounded ${howOften(context)}.`,
  notes: ({ value }) =>
    value('target').lte(value('principal'))
      ? [
          'The target is already reached, so no growth is needed. This is the rate at which the principal would end exactly on it.',
        ]
      : [],
  builtIns: (given) =>
    isContinuous(given)
      ? []
      : [
          {
            step: 'rate',
            formula: (cell) =>
              `100*${cell('frequency')}*RRI(${cell('periods')},${cell('principal')},${cell('target')})`,
          },
        ],
  stories: [
    story(
      'rate',
      (draw) => ({
        principal: draw.between(6000, 9000, 250),
        target: draw.between(11_000, 15_000, 500),
        years: draw.between(7, 12),
        frequency: draw.pick([4, 12]),
      }),
      ({ principal, target, years, often }) =>
        `Parents want ${principal} to grow to ${target} in ${years}. What annual rate, compounded ${often}, do they need?`,
    ),
    story(
      'rate',
      (draw) => ({
        principal: draw.between(150_000, 220_000, 5000),
        target: draw.between(280_000, 420_000, 5000),
        years: draw.between(10, 20),
        frequency: 1,
      }),
      ({ principal, target, years }) =>
        `A flat bought for ${principal} sells for ${target} after ${years}. At what annual rate did its value compound?`,
    ),
    story(
      'rate',
      (draw) => ({
        principal: 2000,
        target: draw.between(2250, 2600, 25),
        years: drawMonths(draw),
        frequency: 12,
      }),
      ({ principal, target, years }) =>
        `A lender offers ${principal} now, for one repayment of ${target} in ${years}. What annual rate, compounded monthly, is that?`,
    ),
    story(
      'rate',
      (draw) => ({
        principal: draw.between(600, 780, 10),
        target: 1000,
        years: draw.between(5, 10),
        frequency: 2,
      }),
      ({ principal, target, years }) =>
        `A bond costs ${principal} and pays back ${target} after ${years}, with nothing in between. What is its annual rate, compounded half-yearly?`,
    ),
  ],
};

export default requiredRate;
