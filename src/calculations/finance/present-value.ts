import { divide, multiply, subtract } from '../../math/expression.ts';
import type { Calculation, StepDefinition } from '../model.ts';
import { FREQUENCY, RATE, TARGET, YEARS } from './fields.ts';
import { DECIMAL_RATE, growthSteps } from './growth-steps.ts';
import { drawMonths, drawRate, story } from './story.ts';
import { howOften, isContinuous } from './wording.ts';

const BACK_TO_TODAY: StepDefinition[] = [
  {
    id: 'principal',
    label: 'Divide the target by the growth factor',
    noun: 'principal needed',
    symbol: 'P',
    tone: 'blue',
    unit: 'money',
    expression: divide('target', 'growthFactor'),
    why: 'Going forwards in time multiplies by the factor, so coming back to today divides by it.',
    mistakes: [
      {
        id: 'grew-the-target',
        expression: multiply('target', 'growthFactor'),
        feedback: ({ show }) =>
          `You seem to have multiplied by the growth factor. ${show('target')} is the amount at the end, so divide.`,
      },
    ],
  },
  {
    id: 'interest',
    label: 'Find what interest adds',
    noun: 'interest',
    symbol: 'I',
    unit: 'money',
    expression: subtract('target', 'principal'),
    why: 'This part of the target does not have to be paid in.',
  },
];

const presentValue: Calculation = {
  kind: 'present-value',
  track: 'finance',
  title: 'Present value',
  summary: 'How much to put away today to have a given amount later.',
  lesson: 'working-backwards',
  chart: 'target',
  fields: [TARGET, { ...RATE, example: '6' }, { ...YEARS, example: '8' }, FREQUENCY],
  steps: (given) => [DECIMAL_RATE, ...growthSteps(given), ...BACK_TO_TODAY],
  answers: ['principal', 'interest'],
  conclusion: (context) =>
    `To have ${context.show('target')} in ${context.show('years')} at ${context.show('rate')} compounded ${howOften(context)}, start with ${context.show('principal')}.`,
  builtIns: (given) =>
    isContinuous(given)
      ? []
      : [
          {
            step: 'principal',
            formula: (cell) => `-PV(${cell('periodRate')},${cell('periods')},0,${cell('target')})`,
          },
        ],
  stories: [
    story(
      'principal',
      (draw) => ({
        target: draw.between(20_000, 60_000, 2500),
        rate: drawRate(draw, 3, 7),
        years: draw.between(10, 18),
        frequency: draw.pick([4, 12]),
      }),
      ({ target, rate, years, often }) =>
        `A grandparent wants a college fund to hold ${target} in ${years}. It earns ${rate} a year, compounded ${often}. How much must go in today?`,
    ),
    story(
      'principal',
      (draw) => ({
        target: draw.between(4000, 12_000, 500),
        rate: drawRate(draw, 3, 6),
        years: drawMonths(draw),
        frequency: 12,
      }),
      ({ target, rate, years }) =>
        `A bakery must pay ${target} for a new oven in ${years}. How much should it set aside now, at ${rate} a year compounded monthly?`,
    ),
    story(
      'principal',
      (draw) => ({
        target: draw.between(5000, 25_000, 5000),
        rate: drawRate(draw, 3, 8),
        years: draw.between(4, 12),
        frequency: 2,
      }),
      ({ target, rate, years }) =>
        `A bond will pay ${target} in ${years}, and nothing before. What is it worth today at ${rate} a year, compounded half-yearly?`,
    ),
    story(
      'principal',
      (draw) => ({
        target: draw.between(50_000, 150_000, 10_000),
        rate: drawRate(draw, 3, 7),
        years: draw.between(5, 20),
        frequency: 'continuous',
      }),
      ({ target, rate, years }) =>
        `A prize of ${target} will be paid in ${years}. Find its present value at ${rate} a year, compounded continuously.`,
    ),
  ],
};

export default presentValue;
