import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CALCULATIONS, solve } from '../../src/calculations/solve.ts';
import { extremeInputs } from '../support/arbitrary-inputs.ts';

const SAVER = { principal: 15000, rate: 7.5, years: 5, frequency: 12 };

describe('bad input is returned, on its field', () => {
  test.each([
    [{ principal: undefined }, 'principal', 'is needed'],
    [{ principal: -1 }, 'principal', 'cannot be negative'],
    [{ principal: '1000000000000000.01' }, 'principal', '1,000,000,000,000,000'],
    [{ principal: '1'.repeat(101) }, 'principal', '100 characters'],
    [{ principal: '1,000' }, 'principal', 'must be a number'],
    [{ principal: '0x10' }, 'principal', 'must be a number'],
    [{ principal: NaN }, 'principal', 'must be a number'],
    [{ principal: Infinity }, 'principal', 'must be a number'],
    [{ principal: {} }, 'principal', 'must be a number'],
    [{ rate: -100 }, 'rate', 'above −100%'],
    [{ rate: 1000.1 }, 'rate', 'at most 1,000%'],
    [{ years: 1001 }, 'years', '1,000 years'],
    [{ years: '1/0' }, 'years', '0 below the line'],
    [{ frequency: 2.5 }, 'frequency', 'whole number'],
    [{ frequency: 1e9 + 1 }, 'frequency', '1,000,000,000'],
    [{ partPeriod: 'both' }, 'partPeriod', 'exponent, simple'],
    [{ rate: 1000, years: 1000 }, 'years', '1e30'],
  ])('%j', (change, field, words) => {
    expect(solve('compound', { ...SAVER, ...change })).toEqual({
      ok: false,
      errors: [{ field, message: expect.stringContaining(words) }],
    });
  });

  test('every field at fault is named at once', () => {
    const { errors } = solve('compound', { ...SAVER, principal: 'x', years: -1 });
    expect(errors.map(({ field }) => field)).toEqual(['principal', 'years']);
  });

  test.each(['nope', 'constructor', '__proto__', undefined, 7])('the kind %s', (kind) => {
    expect(solve(kind, SAVER).errors).toEqual([
      { field: 'kind', message: expect.stringContaining('compound') },
    ]);
  });

  test('anything at all as inputs', () => {
    const anything = fc.anything({ withBigInt: true, withNullPrototype: true, withTypedArray: true });
    for (const { kind, fields } of CALCULATIONS) {
      const named = fc.record(Object.fromEntries(fields.map(({ name }) => [name, anything])));
      for (const inputs of fc.sample(fc.oneof(anything, named), { seed: 3, numRuns: 40 })) {
        expect(solve(kind, inputs).ok).toBeTypeOf('boolean');
      }
    }
  });
});

test('a misspelt option is pointed out', () => {
  expect(solve('compound', { ...SAVER, partperiod: 'simple' }).notes.join()).toContain(
    '"partperiod" is not an input',
  );
});

test('with auto, the other distribution is shown too', () => {
  const interval = (size) => solve('mean-interval', { mean: 72, sd: 15, size, level: 95 });
  expect(interval(10).notes.join()).toMatch(/With z.*1\.960.*62\.70 to 81\.30/);
  expect(interval(100).notes.join()).toMatch(/With t.*1\.984.*69\.02 to 74\.98/);
});

test.each(CALCULATIONS)('$kind gives numbers or a reason, across the whole of the limits', (calculation) => {
  for (const inputs of fc.sample(extremeInputs(calculation), { seed: 4, numRuns: 60 })) {
    const result = solve(calculation.kind, inputs);
    const context = JSON.stringify(inputs);
    expect(JSON.stringify(result), context).not.toMatch(/NaN|Infinity|undefined/);
    for (const { rounded } of result.steps ?? []) expect(rounded, context).toMatch(/^-?\d+(\.\d+)?$/);
    for (const { field } of result.errors ?? [])
      expect(calculation.fields.map(({ name }) => name)).toContain(field);
  }
});
