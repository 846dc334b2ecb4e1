import type { FieldError } from '../../input/fields.ts';
import { term } from '../../math/expression.ts';
import type { Calculation, StepDefinition, Values } from '../model.ts';
import { FREQUENCY, PRINCIPAL, RATE, TARGET } from './fields.ts';
import { drawRate, story } from './story.ts';
import { NEEDED_GROWTH, zeroEndFault } from './target-steps.ts';
import { TIME, timeSteps, wholePeriodNotes } from './time-steps.ts';
import { howOften, isContinuous } from './wording.ts';

const isThere = ({ value }: Values): boolean => value('target').eq(value('principal'));

const NO_TIME: StepDefinition = {
  ...TIME,
  label: 'Compare the target with the principal',
  expression: term(0),
  why: 'They are equal, so the target is already reached and no time is needed.',
};

function refuse(given: Values): FieldError | undefined {
  if (isThere(given)) return undefined;
  const rate = given.value('rate');
  const isAbove = given.value('target').gt(given.value('principal'));
  if (!isAbove && rate.gte(0)) {
    return {
      field: 'target',
      message: 'The target is already reached: the principal is larger, and at this rate never falls.',
    };
  }
  if (isAbove && rate.lte(0)) {
    return {
      field: 'rate',
      message: 'The target is never reached, because at this rate the balance does not grow.',
    };
  }
  return zeroEndFault(given);
}

const timeToTarget: Calculation = {
  kind: 'time-to-target',
  track: 'finance',
  title: 'Time to reach a target',
  summary: 'How long a sum takes to grow to a given amount.',
  lesson: 'working-backwards',
  chart: 'target',
  fields: [PRINCIPAL, TARGET, { ...RATE, example: '6' }, FREQUENCY],
  refuse,
  steps: (given) => (isThere(given) ? [NO_TIME] : [NEEDED_GROWTH, ...timeSteps(given, 'growthFactor')]),
  answers: ['years'],
  conclusion: (context) =>
    `At ${context.show('rate')} compounded ${howOften(context)}, ${context.show('principal')} reaches ${context.show('target')} in ${context.show('years')}.`,
  notes: (context) => (isThere(context) ? ['The target is already reached.'] : wholePeriodNotes(context)),
  builtIns: (given) =>
    isContinuous(given) || isThere(given)
      ? []
      : [
          {
            step: 'years',
            formula: (cell) =>
              `NPER(${cell('periodRate')},0,-${cell('principal')},${cell('target')})/${cell('frequency')}`,
          },
        ],
  stories: [
    story(
      'years',
      (draw) => ({
        principal: draw.between(8000, 15_000, 500),
        target: draw.between(18_000, 30_000, 1000),
        rate: drawRate(draw, 3, 7),
        frequency: draw.pick([4, 12]),
      }),
      ({ principal, target, rate, often }) =>
        `A couple have ${principal} towards a house deposit of ${target}. It earns ${rate} a year, compounded ${often}. How many years will it take to get there?`,
    ),
    story(
      'years',
      (draw) => ({
        principal: draw.between(18_000, 35_000, 500),
        target: draw.between(5000, 10_000, 500),
        rate: -draw.between(12, 22),
        frequency: 1,
      }),
      ({ principal, target }, { value, format }) =>
        `A van bought for ${principal} loses ${format.percent(value('rate').abs())} of its value each year. After how many years is it worth ${target}?`,
    ),
    story(
      'years',
      (draw) => ({
        principal: draw.between(2000, 4000, 100),
        target: draw.between(5000, 9000, 500),
        rate: drawRate(draw, 4, 9),
        frequency: 2,
      }),
      ({ principal, target, rate }) =>
        `A gift of ${principal} is invested at ${rate} a year, compounded half-yearly. How many years does it take to become ${target}?`,
    ),
    story(
      'years',
      (draw) => ({
        principal: draw.between(40_000, 70_000, 5000),
        target: 100_000,
        rate: drawRate(draw, 4, 9),
        frequency: 'continuous',
      }),
      ({ principal, target, rate }) =>
        `A charity's fund of ${principal} grows at ${rate} a year, compounded continuously. In how many years will it reach ${target}?`,
    ),
  ],
};

export default timeToTarget;
