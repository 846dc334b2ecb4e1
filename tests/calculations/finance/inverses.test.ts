import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { Exact } from '../../support/calculator.ts';

function valueOf(kind, inputs, id) {
  const solution = solve(kind, inputs);
  expect(solution.errors, JSON.stringify(inputs)).toBeUndefined();
  return solution.steps.find((step) => step.id === id).value;
}

function expectSame(actual, expected, problem) {
  const error = new Exact(actual).div(expected).minus(1).abs().toNumber();
  expect(error, JSON.stringify(problem)).toBeLessThan(1e-25);
}

const hundredths = (min, max) => fc.integer({ min, max }).map((count) => count / 100);

const PROBLEMS = fc.sample(
  fc.record({
    principal: hundredths(1, 1e8),
    rate: fc.oneof(hundredths(1, 3000), hundredths(-2000, -1)),
    years: hundredths(100, 4000),
    frequency: fc.constantFrom(1, 2, 4, 12, 365, 1e9, 'continuous'),
  }),
  { seed: 7, numRuns: 30 },
);

describe('an inverse kind undoes compound', () => {
  test.each([
    ['present-value', 'principal'],
    ['time-to-target', 'years'],
    ['required-rate', 'rate'],
  ])('%s gives back the %s', (kind, unknown) => {
    for (const problem of PROBLEMS) {
      const inputs = { ...problem, [unknown]: undefined, target: valueOf('compound', problem, 'amount') };
      expectSame(valueOf(kind, inputs, unknown), problem[unknown], problem);
    }
  });

  test('the doubling time doubles', () => {
    for (const problem of PROBLEMS.filter(({ rate }) => rate >= 0.1)) {
      const years = valueOf('doubling-time', problem, 'years');
      expectSame(valueOf('compound', { ...problem, years }, 'growthFactor'), 2, problem);
    }
  });
});

test('nominal-rate undoes effective-rate', () => {
  for (const { rate, frequency } of PROBLEMS) {
    const effectiveRate = valueOf('effective-rate', { rate, frequency }, 'effectiveRate');
    expectSame(valueOf('nominal-rate', { effectiveRate, frequency }, 'rate'), rate, { rate, frequency });
  }
});

test.each(['end', 'start'])('required-deposit undoes savings, with deposits at the %s', (timing) => {
  for (const problem of PROBLEMS) {
    const plan = { ...problem, timing, depositFrequency: 26 };
    const target = valueOf('savings', { ...plan, deposit: 75 }, 'amount');
    expectSame(valueOf('required-deposit', { ...plan, target }, 'deposit'), 75, plan);
  }
});
