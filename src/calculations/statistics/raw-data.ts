import type { SampleField } from '../../input/fields.ts';
import { Decimal, placesForDigits, round } from '../../math/decimal.ts';
import { divide, ofSample, sqrt, subtract, term } from '../../math/expression.ts';
import type { Context, StepDefinition, Table, Values } from '../model.ts';
import { MEAN, SD, SIZE } from './fields.ts';
import { marginPlaces } from './interval-steps.ts';

const MOST_ROWS = 200;
const STRONG_SKEW = 1;

export const DATA: SampleField = {
  type: 'sample',
  name: 'data',
  label: 'Your data',
  example: '68 74 59 81 77 70 92 64 73 62',
};

/** From raw data to the steps `size`, `mean` and `sd`. */
export const SUMMARY_STEPS: readonly StepDefinition[] = [
  {
    id: 'size',
    label: 'Count the values',
    noun: 'sample size',
    symbol: SIZE.symbol,
    tone: 'purple',
    unit: 'count',
    expression: ofSample('count', 'data'),
    why: 'Check this against the number of values that you meant to enter.',
  },
  {
    id: 'total',
    label: 'Add them up',
    noun: 'total',
    unit: 'number',
    expression: ofSample('sum', 'data'),
    why: 'The sign Σ means "add up", and x stands for each value in turn.',
  },
  {
    id: 'mean',
    label: 'Find the mean',
    noun: 'mean',
    symbol: MEAN.symbol,
    tone: 'blue',
    unit: 'number',
    places: marginPlaces,
    expression: divide('total', 'size'),
    why: 'The sample mean is the best single estimate of the population mean, and the centre of the interval.',
  },
  {
    id: 'squaredDeviations',
    label: 'Add up the squared deviations',
    noun: 'sum of squared deviations',
    unit: 'number',
    expression: ofSample('squaredDeviations', 'data'),
    why: 'Subtract the mean from each value and square the result, so that values above and below do not cancel.',
  },
  {
    id: 'variance',
    label: 'Find the variance',
    noun: 'variance',
    symbol: 's^2',
    tone: 'orange',
    unit: 'number',
    expression: divide('squaredDeviations', subtract('size', 1)),
    why: 'Values lie a little closer to their own mean than to the population mean. Dividing by n − 1 corrects for that.',
    mistakes: [
      {
        id: 'population-sd',
        expression: divide('squaredDeviations', 'size'),
        feedback: ({ show }) =>
          `You seem to have divided by n = ${show('size')}, as for a whole population. For a sample divide by n − 1: on a calculator, use s and not σ.`,
      },
    ],
  },
  {
    id: 'sd',
    label: 'Take the square root',
    noun: 'standard deviation',
    symbol: SD.symbol,
    tone: 'orange',
    unit: 'number',
    expression: sqrt('variance'),
    why: 'The root undoes the squaring, so the standard deviation is in the units of the data.',
    mistakes: [
      {
        id: 'variance-for-sd',
        expression: term('variance'),
        feedback: ({ show }) =>
          `You seem to have used the variance, ${show('variance')}, as the standard deviation. Take its square root first.`,
      },
    ],
  },
];

/** Warnings about outliers and skew. */
export function shapeNotes({ sample, format }: Context): string[] {
  const { count, outliers, fences, skewness } = sample('data');
  const notes: string[] = [];
  if (outliers > 0 && count >= 5 && fences[1] > fences[0]) {
    const places = placesForDigits(new Decimal(fences[1] - fences[0]), 3);
    const [low, high] = fences.map((fence) => format.number(new Decimal(fence), places));
    const subject =
      outliers === 1 ? 'One value is an outlier' : `${format.digits(String(outliers))} values are outliers`;
    notes.push(
      `${subject}: outside ${low} to ${high}, which is 1.5 interquartile ranges beyond the quartiles. Nothing has been removed. Check for a typing slip, since an outlier pulls on both the mean and s.`,
    );
  }
  if (Math.abs(skewness) > STRONG_SKEW) {
    const effect =
      count < 100
        ? 'In a sample this small, the interval may miss more often than its level says.'
        : 'A sample this large can usually bear that, though the mean may not be a typical value.';
    notes.push(`The data are skewed, with a long tail of ${skewness > 0 ? 'high' : 'low'} values. ${effect}`);
  }
  return notes;
}

export function isSmallEnoughToList(values: Values): boolean {
  return values.has('data') && values.sample('data').count <= MOST_ROWS;
}

/** Each value with its deviation and that squared. */
export function deviationTable(values: Values): Table {
  const places = placesForDigits(values.value('sd'), 4);
  const rows = Array.from(values.sample('data').numbers, (number) => {
    const deviation = new Decimal(number).minus(values.value('mean'));
    return [new Decimal(number), round(deviation, places), round(deviation.pow(2), places + 1)].map((cell) =>
      cell.toFixed(),
    );
  });
  return {
    caption: 'Deviations from the mean',
    columns: ['Value', 'Deviation from the mean', 'Squared'].map((label) => ({ label, unit: 'number' })),
    rows,
  };
}
