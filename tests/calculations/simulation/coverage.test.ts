import { describe, expect, test } from 'vitest';
import { coverageOf, startRun } from '../../../src/calculations/simulation/coverage.ts';
import { COVERAGE_FORM, experimentFrom } from '../../../src/calculations/simulation/fields.ts';
import { compareWithLevel, trueCoverage } from '../../../src/calculations/simulation/theory.ts';
import { solve } from '../../../src/calculations/solve.ts';
import { readForm } from '../../../src/calculations/work.ts';

const experimentFor = (inputs) => experimentFrom(readForm(COVERAGE_FORM, { level: 95, ...inputs }).values);

function simulate(inputs, count) {
  const run = startRun(experimentFor(inputs));
  while (run.count() < count) run.draw();
  return run.tally();
}

const yesOrNo = (proportion, size, level, wald, wilson, plusFour) =>
  Object.entries({ wald, wilson, 'plus-four': plusFour }).map(([proportionMethod, expected]) => [
    { proportion, size, level, proportionMethod },
    expected,
  ]);

// From scipy.stats: 2·t.cdf(z, n − 1) − 1 for z, and sums of binom.pmf for proportions.
const THEORY = [
  [{ method: 'z', size: 2 }, 69.96523725],
  [{ method: 'z', size: 5 }, 87.84403402],
  [{ method: 'z', size: 30, level: 99 }, 98.46383704],
  [{ method: 't', size: 5 }, 95],
  [{ method: 't', size: 2, level: 50 }, 50],
  ...yesOrNo(0.05, 30, 95, 78.20787505, 93.92284387, 98.43644899),
  ...yesOrNo(0.01, 30, 95, 26.00770287, 96.38520017, 99.66822907),
  ...yesOrNo(0.5, 10, 90, 89.0625, 89.0625, 89.0625),
  ...yesOrNo(0.3, 1000, 99, 98.90743174, 99.03730871, 98.93608249),
  ...yesOrNo(0.98, 100, 95, 86.64485041, 94.91695546, 98.45163594),
];

describe.each(THEORY)('%j', (inputs, expected) => {
  test('has the true coverage that theory gives', () => {
    expect(trueCoverage(experimentFor(inputs))).toBeCloseTo(expected, 6);
  });

  test('simulates to within 3.5 standard errors of it', () => {
    const standardError = Math.sqrt((expected * (100 - expected)) / 20_000);
    expect(Math.abs(coverageOf(simulate(inputs, 20_000)) - expected)).toBeLessThan(3.5 * standardError);
  });
});

describe('10,000 samples show that', () => {
  test.each([
    ['z falls short at n = 5', { method: 'z', size: 5 }, 'under'],
    ['t does not', { method: 't', size: 5 }, 'within'],
    ['Wald fails for a rare event', { proportion: 0.05, size: 30, proportionMethod: 'wald' }, 'under'],
    ['plus-four is cautious there', { proportion: 0.05, size: 30, proportionMethod: 'plus-four' }, 'over'],
    ['skew defeats t in a small sample', { population: 'skewed', size: 5 }, 'under'],
    ['but not in a large one', { population: 'skewed', size: 300 }, 'within'],
  ])('%s', (_, inputs, expected) => {
    expect(compareWithLevel(simulate(inputs, 10_000), 95)).toBe(expected);
  });

  test('under a long right tail most misses are too low', () => {
    const { count, hits, tooLow } = simulate({ population: 'skewed', size: 10 }, 10_000);
    expect(tooLow / (count - hits)).toBeGreaterThan(0.8);
  });
});

describe('a simulated interval is the one that solve gives', () => {
  function expectSameBounds(trial, { steps }) {
    for (const bound of ['lower', 'upper']) {
      expect(trial[bound]).toBeCloseTo(Number(steps.find(({ id }) => id === bound).value), 9);
    }
  }

  test.each(['z', 't'])('with %s', (method) => {
    for (const size of [2, 5, 40]) {
      const { recent, values } = simulate({ population: 'skewed', method, size, level: 90 }, 3);
      expectSameBounds(recent[0], solve('mean-interval', { data: [...values], method, level: 90 }));
    }
  });

  test.each(['wilson', 'wald', 'plus-four'])('with %s', (method) => {
    for (const proportion of [0.05, 0.5, 0.95]) {
      for (const trial of simulate({ proportion, proportionMethod: method, size: 12, level: 99 }, 8).recent) {
        const successes = Math.round(trial.estimate * 12);
        expectSameBounds(trial, solve('proportion-interval', { successes, size: 12, level: 99, method }));
      }
    }
  });
});

describe('a run', () => {
  const estimates = (inputs) => simulate({ size: 5, ...inputs }, 50).recent.map(({ estimate }) => estimate);

  test('draws the same samples for a seed, whatever the method and level', () => {
    expect(estimates({ method: 'z', level: 80 })).toEqual(estimates({}));
    expect(estimates({ seed: 2 })).not.toEqual(estimates({}));
  });

  test('keeps a bounded record that ends with the newest sample', () => {
    const { recent, history, hits } = simulate({ size: 2 }, 100_000);
    expect([recent.length, recent[0].number]).toEqual([100, 100_000]);
    expect(history.length).toBeLessThan(500);
    expect(history.at(-1)).toEqual({ count: 100_000, hits });
  });

  test('states no true coverage where there is no formula for it', () => {
    expect(trueCoverage(experimentFor({ population: 'uniform', size: 5 }))).toBeUndefined();
  });
});
