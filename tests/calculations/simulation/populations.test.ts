import { deviation, mean, range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { growSamples } from '../../../src/calculations/simulation/growing-samples.ts';
import { measurements, seededDraws } from '../../../src/calculations/simulation/populations.ts';

describe.each(['normal', 'skewed', 'uniform', 'two-peaked'] as const)('the %s population', (name) => {
  const population = measurements(name);
  const values = Array.from({ length: 100_000 }, seededDraws(population, 1));

  test('has the mean and standard deviation that it states', () => {
    expect(Math.abs(mean(values) - population.mean)).toBeLessThan(0.2);
    expect(Math.abs(deviation(values) - population.sd)).toBeLessThan(0.2);
  });

  test('yields values that follow the curve drawn for it', () => {
    for (const from of range(20, 120, 10)) {
      const area = sum(range(from + 0.005, from + 10, 0.01), (x) => population.density(x) * 0.01);
      const share = values.filter((value) => value >= from && value < from + 10).length / values.length;
      expect(Math.abs(share - area)).toBeLessThan(0.006);
    }
  });
});

test('neighbouring seeds start with unrelated values', () => {
  const firsts = range(200).map((seed) => seededDraws(measurements('uniform'), seed)());
  expect(Math.abs(deviation(firsts) - 15)).toBeLessThan(2);
});

describe('growing samples', () => {
  const samples = growSamples(measurements('skewed'), 1);

  test('keep their values as they grow', () => {
    expect(samples.values(400).slice(0, 25)).toEqual(samples.values(25));
  });

  test('give the figures of the values shown', () => {
    const { sd, se, mean: centre } = samples.spread(25);
    expect(sd).toBeCloseTo(deviation(samples.values(25)), 10);
    expect(se).toBeCloseTo(sd / 5, 10);
    expect(samples.means(25)[0]).toBe(centre);
  });

  test.each([
    [25, 3],
    [100, 1.5],
    [400, 0.75],
  ])('have means at n = %d that spread by about %d', (size, expected) => {
    expect(Math.abs(deviation(samples.means(size)) / expected - 1)).toBeLessThan(0.15);
  });
});
