import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CALCULATIONS, solve } from '../../src/calculations/solve.ts';
import { everydayInputs } from '../support/arbitrary-inputs.ts';
import { calculate, Exact } from '../support/calculator.ts';
import { readCases } from '../support/cases.ts';

const Quick = Exact.clone({ precision: 70 });

function expectLinesToRedo({ steps }) {
  for (const { id, working, rounded } of steps) {
    const places = rounded.split('.')[1]?.length ?? 0;
    // A calculator keeps guard digits, so that 1/3 × 3 shows as 1.
    const redone = calculate(working, Quick).toSignificantDigits(60).toDecimalPlaces(places);
    expect(
      redone
        .plus(0)
        .toFixed(places)
        .replace(/^-(?=[0.]+$)/, ''),
      `${id}: ${working}`,
    ).toBe(rounded);
  }
}

const stepsOf = (inputs) =>
  Object.fromEntries(solve('compound', inputs).steps.map((step) => [step.id, step]));

describe('a line, redone from its displayed digits, gives its displayed result', () => {
  test.each(CALCULATIONS)('$kind', (calculation) => {
    const solutions = fc
      .sample(everydayInputs(calculation), { seed: 2, numRuns: 80 })
      .map((inputs) => solve(calculation.kind, inputs))
      .filter(({ ok }) => ok);
    expect(solutions.length).toBeGreaterThan(10);
    solutions.forEach(expectLinesToRedo);
  });

  test.each(readCases('half-cents'))('at the tie $inputs', ({ kind, inputs }) => {
    expectLinesToRedo(solve(kind, inputs));
  });
});

test('an operand has the digits that its line needs, and no more', () => {
  const { growthFactor, amount } = stepsOf({ principal: 15000, rate: 7.5, years: 5, frequency: 12 });
  expect(growthFactor.rounded).toBe('1.4532944');
  expect(amount.working).toBe('15000 * 1.4532944');
});

test('a tie that no rounding of the operand reaches is explained, in few digits', () => {
  const { amount } = stepsOf({ principal: 150, rate: 1, years: '1/12', frequency: 12 });
  expect(amount).toMatchObject({ value: '150.125', rounded: '150.13', working: '150 * 1.000834' });
  expect(amount.why).toContain('halfway');
});

test('a narrow interval gets decimals from its margin', () => {
  const { steps } = solve('mean-interval', {
    mean: 9.26146,
    sd: 0.022789,
    size: 195,
    level: 95,
    method: 't',
  });
  const shown = steps.filter(({ id }) => ['lower', 'upper'].includes(id)).map(({ rounded }) => rounded);
  expect(shown).toEqual(['9.25824', '9.26468']);
});
