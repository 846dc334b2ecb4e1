import { expect, test } from 'vitest';
import { binsOf } from '../../../src/charts/statistics/bins.ts';
import { numberLine } from '../../../src/charts/kit/number-line.ts';
import { formatFor } from '../../../src/input/format.ts';
import { Decimal } from '../../../src/math/decimal.ts';
import { summarise } from '../../../src/math/sample.ts';

const lineAround = (origin, reach, width, locale = 'en-US') =>
  numberLine(
    { origin: new Decimal(origin), originName: 'the mean', from: -reach, to: reach },
    width,
    formatFor({ locale, currency: '' }),
  );
const labelsOf = ({ ticks }) => ticks.map(({ label }) => label);

test('a narrow range far from zero is labelled in full where that fits', () => {
  expect(labelsOf(lineAround('9.2614', 0.006, 320))).toEqual([
    '9.256',
    '9.258',
    '9.260',
    '9.262',
    '9.264',
    '9.266',
  ]);
  expect(labelsOf(lineAround('10000000.2', 0.015, 400, 'de-DE'))).toEqual([
    '10.000.000,19',
    '10.000.000,20',
    '10.000.000,21',
  ]);
});

test('and otherwise by distance from its origin', () => {
  const line = lineAround('123456789012345678901234567890', 2.5, 300);
  expect(labelsOf(line)).toEqual(['−2', '−1', '0', '1', '2']);
  expect(line.title('Value')).toBe('Distance from the mean');
  expect(line.at(new Decimal('123456789012345678901234567891'))).toBeCloseTo(line.ticks[3].position);
});

test('ticks are distinct and in order at every scale and width', () => {
  for (const origin of ['0', '72', '-10000000.2', '1e15', '1e100', '1e-100']) {
    for (const reach of [1e-105, 3e-9, 0.007, 1, 45_000, 7e12, 1e110]) {
      for (const width of [240, 330, 640]) {
        const { ticks } = lineAround(origin, reach, width);
        expect(new Set(labelsOf({ ticks })).size).toBe(Math.max(2, ticks.length));
        ticks
          .slice(1)
          .forEach(({ position }, index) => expect(position - ticks[index].position).toBeGreaterThan(20));
      }
    }
  }
});

test('a value on the edge of a bin is counted in the bin that starts there', () => {
  const tenths = Array.from({ length: 100 }, (_, index) => `0.${index % 10}`);
  expect(binsOf(summarise(tenths)).map(({ count }) => count)).toEqual(Array(10).fill(10));
});
