import type { Calculation } from '../model.ts';
import { FREQUENCY, RATE } from './fields.ts';
import { BASE, DECIMAL_RATE, effectiveRateStep, PERIOD_RATE } from './growth-steps.ts';
import { drawRate, story } from './story.ts';
import { howOften, isContinuous } from './wording.ts';

const effectiveRate: Calculation = {
  kind: 'effective-rate',
  track: 'finance',
  title: 'Effective annual rate',
  summary: 'What a quoted rate (APR) really earns or costs in a year (APY).',
  lesson: 'apr-and-apy',
  chart: 'effective-rate',
  fields: [
    { ...RATE, label: 'Nominal rate (APR)', example: '8' },
    { ...FREQUENCY, example: '4' },
  ],
  steps: (given) => [
    DECIMAL_RATE,
    ...(isContinuous(given) ? [] : [PERIOD_RATE, BASE]),
    effectiveRateStep(given),
  ],
  answers: ['effectiveRate'],
  conclusion: (context) =>
    `${context.show('rate')} compounded ${howOften(context)} is the same as ${context.show('effectiveRate')} paid once a year.`,
  builtIns: (given) =>
    isContinuous(given) || given.value('rate').lte(0)
      ? []
      : [
          {
            step: 'effectiveRate',
            formula: (cell) => `100*EFFECT(${cell('decimalRate')},${cell('frequency')})`,
          },
        ],
  stories: [
    story(
      'effectiveRate',
      (draw) => ({ rate: drawRate(draw, 3, 8), frequency: draw.pick([4, 12, 365]) }),
      ({ rate, often }) =>
        `A savings account pays ${rate} a year, compounded ${often}. What is its effective annual rate?`,
    ),
    story(
      'effectiveRate',
      (draw) => ({ rate: draw.between(15, 33, 0.6), frequency: 12 }),
      (_, { value, format }) =>
        `A shop's card charges ${format.percent(value('rate').div(12))} a month on what is owed. What is the effective annual rate?`,
    ),
    story(
      'effectiveRate',
      (draw) => ({ rate: drawRate(draw, 5, 12), frequency: 2 }),
      ({ rate }) =>
        `A bond pays ${rate} a year in half-yearly instalments, each reinvested at the same rate. What does it yield in a year?`,
    ),
    story(
      'effectiveRate',
      (draw) => ({ rate: drawRate(draw, 4, 12), frequency: 'continuous' }),
      ({ rate }) =>
        `A fund is modelled as growing at ${rate} a year, compounded continuously. By what percentage does it grow in one year?`,
    ),
  ],
};

export default effectiveRate;
