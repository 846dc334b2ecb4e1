import { expect, test } from 'vitest';
import { summarise } from '../../src/math/sample.ts';

test('sums are exact, and the shape is that of NumPy and SciPy', () => {
  const sample = summarise(['1.5', '2', '2.25', '3', '4', '4.5', '-6', '20']);
  expect(sample).toMatchObject({
    count: 8,
    sum: '31.25',
    squaredDeviations: '370.4921875',
    min: -6,
    max: 20,
    outliers: 2,
  });
  expect(sample.skewness).toBeCloseTo(1.2574286970514112, 12);
  expect(sample.fences[0]).toBeCloseTo(-1.5, 7);
  expect(sample.fences[1]).toBeCloseTo(7.5, 7);
});

test('a value exactly on a fence is no outlier', () => {
  // The quartiles are 0.2 and 0.4, so the upper fence is 0.7.
  expect(summarise(['0.1', '0.2', '0.3', '0.4', '0.7']).outliers).toBe(0);
  expect(summarise(['0.1', '0.2', '0.3', '0.4', '0.71']).outliers).toBe(1);
});

test('constant data have no spread and no skew', () => {
  expect(summarise(['0.1', '0.10', '0.1'])).toMatchObject({
    squaredDeviations: '0',
    skewness: 0,
    outliers: 0,
  });
});
