import type { FieldError } from '../../input/fields.ts';
import { settle } from '../../math/decimal.ts';
import {
  ceil,
  divide,
  type Expression,
  floor,
  max,
  multiply,
  power,
  roundTo,
  subtract,
} from '../../math/expression.ts';
import { inverseCdf } from '../../math/quantile.ts';
import type { Calculation, Mistake, StepDefinition, Values } from '../model.ts';
import { valuesWith } from '../rework.ts';
import type { SizeAndMargin, StatisticsCharts } from './chart-data.ts';
import { CRITICAL_VALUES, LEVEL, MAX_SIZE, SD } from './fields.ts';
import { areaStep, criticalStep } from './look-up.ts';

const proportionSlips = (squaredRatio: Expression): Mistake[] => [
  {
    id: 'complement-left-out',
    expression: multiply('proportion', squaredRatio),
    feedback: 'You seem to have left out 1 − p. Multiply by both p and 1 − p.',
  },
  {
    id: 'half-for-proportion',
    expression: multiply(0.25, squaredRatio),
    feedback: ({ show }) =>
      `You seem to have used p = 0.5, the safe choice when nothing is known. With an expected proportion of ${show('proportion')}, a smaller sample will do.`,
  },
];

function exactSizeStep(given: Values): StepDefinition {
  const isMean = given.has('sd');
  const spread = multiply('proportion', subtract(1, 'proportion'));
  const ratio = isMean ? divide(multiply('critical', 'sd'), 'margin') : divide('critical', 'margin');
  const expression = isMean ? power(ratio, 2) : multiply(spread, power(ratio, 2));
  const mistakes: Mistake[] = [
    {
      id: 'not-squared',
      expression: isMean ? ratio : multiply(spread, ratio),
      feedback:
        'You seem to have left out the square. The margin depends on √n, so solving for n squares the fraction.',
    },
    {
      id: 'width-for-margin',
      expression: divide(expression, 4),
      feedback: ({ show }) =>
        `You seem to have divided by the whole width of the interval. The margin is ${show('margin')}, from the centre to one end.`,
    },
  ];
  const varianceForSd: Mistake = {
    id: 'variance-for-sd',
    expression: multiply(expression, power('sd', 2)),
    feedback: ({ show }) =>
      `You seem to have put the variance, σ², inside the square. It takes the standard deviation itself, ${show('sd')}.`,
  };
  const squaredOnce = (id: string, name: string, what: string, slipped: Expression): Mistake => ({
    id,
    expression: slipped,
    feedback: ({ show }) =>
      `You seem not to have squared ${what}, ${show(name)}. Put brackets round the whole fraction, and square that.`,
  });
  const marginMisplaced = (id: string, factor: number): Mistake => ({
    id,
    expression: divide(expression, power(factor, 2)),
    feedback: ({ show, value, format }) =>
      `You seem to have used a margin of ${format.number(value('margin').times(factor))}. As a decimal, ${format.percent(value('margin').times(100))} is ${show('margin')}.`,
  });
  mistakes.push(
    ...(isMean ? [varianceForSd] : []),
    squaredOnce('critical-not-squared', 'critical', 'the critical value', divide(expression, 'critical')),
    squaredOnce('margin-not-squared', 'margin', 'the margin', multiply(expression, 'margin')),
    ...(isMean
      ? [squaredOnce('sd-not-squared', 'sd', 'the standard deviation', divide(expression, 'sd'))]
      : [
          marginMisplaced('margin-point-late', 10),
          marginMisplaced('margin-point-early', 0.1),
          ...proportionSlips(power(ratio, 2)),
        ]),
  );
  return {
    id: 'exactSize',
    label: 'Solve the margin for n',
    noun: 'size before rounding',
    symbol: 'n_0',
    unit: 'number',
    places: 2,
    expression,
    why: isMean
      ? 'The margin is z* × σ/√n. Setting that equal to the wanted margin and solving for n gives this.'
      : 'The margin is z* times the root of p(1 − p)/n. Setting that equal to the wanted margin and solving for n gives this.',
    accepted: [
      {
        // Only upwards: 3.84 for 1.96² leaves the sample too small, and gives the same count as rounding n down.
        expression: max(
          expression,
          multiply(divide(expression, power('critical', 2)), roundTo(power('critical', 2), 2)),
        ),
        route: 'the square of the critical value to two decimal places',
      },
    ],
    mistakes,
  };
}

function steps(given: Values): StepDefinition[] {
  return [
    areaStep(given),
    criticalStep(given, 'z'),
    exactSizeStep(given),
    {
      id: 'size',
      label: 'Round up',
      noun: 'sample size',
      symbol: 'n',
      tone: 'purple',
      unit: 'count',
      expression: ceil('exactSize'),
      why: 'Always round up. One observation fewer would leave the margin a little wider than wanted.',
      mistakes: [
        {
          id: 'size-rounded-down',
          expression: floor('exactSize'),
          feedback: ({ show }) =>
            `You seem to have rounded ${show('exactSize')} down. That sample is just too small for the margin, so always round up.`,
        },
      ],
    },
  ];
}

function refuse(given: Values): FieldError | undefined {
  if (given.has('proportion') && given.value('margin').gte(1)) {
    return {
      field: 'margin',
      message: 'The margin of a proportion is below 1. Write 3 percentage points as 0.03.',
    };
  }
  const size = valuesWith(given, {}, steps).value('size');
  if (size.isZero())
    return { field: 'level', message: 'A level this low has a critical value of 0, and needs no data.' };
  return size.gt(MAX_SIZE)
    ? { field: 'margin', message: 'A margin this small needs a sample beyond the limit of 1,000,000,000.' }
    : undefined;
}

/** The margin that any size of sample would give, with the problem's spread and level. */
export function marginBySize({ value }: Values): (size: number) => number {
  const marginOfOne = value('margin').times(value('exactSize').sqrt()).toNumber();
  return (size) => marginOfOne / Math.sqrt(size);
}

function chartData(values: Values): StatisticsCharts['sample-size'] {
  const needed = values.value('size').toNumber();
  const marginAt = marginBySize(values);
  const at = (size: number): SizeAndMargin => ({ size, margin: marginAt(size) });
  // Rounded up last, so that each is the size that the steps would give for its margin.
  const times = (multiple: number): number =>
    settle(values.value('exactSize').times(multiple)).ceil().toNumber();
  const sizes = [0.25, 0.5, 1, 1.5, 2, 3, 4].map(times);
  return {
    needed: at(needed),
    quadrupled: at(times(4)),
    readings: [...new Set(sizes)].map(at),
    // From about a seventh of the size needed to past four times it, closest where the curve bends.
    curve: Array.from({ length: 61 }, (_, index) => at(needed * 0.15 * 1.059 ** index)),
  };
}

const sampleSize: Calculation = {
  kind: 'sample-size',
  track: 'statistics',
  goal: 'plan',
  title: 'Sample size',
  summary: 'How many observations it takes to reach a wanted margin of error.',
  lesson: 'proportions-and-sample-size',
  chart: { name: 'sample-size', data: ({ values }) => chartData(values) },
  quantile: inverseCdf,
  alternatives: [
    { value: 'mean', label: 'For a mean' },
    { value: 'proportion', label: 'For a proportion' },
  ],
  fields: [
    {
      ...SD,
      symbol: String.raw`\sigma`,
      hint: 'From an earlier study or a pilot',
      range: { above: 0 },
      alternative: 'mean',
    },
    {
      type: 'number',
      name: 'proportion',
      label: 'Expected proportion',
      hint: 'From 0 to 1. If you have no idea, 0.5 is safe',
      symbol: 'p',
      tone: 'blue',
      unit: 'number',
      range: { above: 0, below: 1 },
      slider: { min: 0.01, max: 0.99, step: 0.01 },
      example: '0.5',
      alternative: 'proportion',
    },
    {
      type: 'number',
      name: 'margin',
      label: 'Wanted margin',
      symbol: String.raw`\mathrm{ME}`,
      tone: 'teal',
      unit: 'number',
      range: { above: 0 },
      example: '2',
      exampleUnder: { proportion: '0.03' },
    },
    LEVEL,
    CRITICAL_VALUES,
  ],
  refuse,
  steps,
  answers: ['size'],
  conclusion: ({ show }) =>
    `A sample of ${show('size')} gives a margin of at most ${show('margin')} at ${show('level')} confidence.`,
  notes: ({ has, value }) =>
    has('sd') && value('size').lt(30)
      ? [
          'This uses z. If you will estimate the standard deviation from so small a sample, t will need a few more.',
        ]
      : [],
};

export default sampleSize;
