import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../src/math/evaluate.ts';
import {
  add,
  divide,
  exp,
  max,
  multiply,
  negate,
  power,
  sqrt,
  subtract,
  term,
} from '../../src/math/expression.ts';
import { printCalculator } from '../../src/math/print-calculator.ts';
import { printTex } from '../../src/math/print-tex.ts';
import { calculate } from '../support/calculator.ts';

const NO_NAMES = {};
const LEAVES = {
  name: (name) => name,
  number: ({ value }, isBracketed) => (isBracketed ? `(${value})` : value),
};

test.each([
  [subtract(1, subtract(2, 3)), '1 - (2 - 3)'],
  [subtract(1, 2, 3), '1 - 2 - 3'],
  [divide(1, multiply(2, 3)), '1 / (2 * 3)'],
  [power(-2, 2), '(-2)^2'],
  [negate(power(2, 2)), '-(2^2)'],
  [power(power(2, 3), 4), '(2^3)^4'],
  [power(2, negate(3)), '2^(-3)'],
  [add(1, -0.5), '1 + (-0.5)'],
  [max(0, subtract(1, 3)), '0'],
  [multiply(2, max(0, subtract(3, 1))), '2 * (3 - 1)'],
])('calculator line %#', (expression, line) => {
  expect(printCalculator(expression, NO_NAMES, 3)).toBe(line);
});

test.each([
  [
    multiply('P', power(add(1, divide('r', 'n')), multiply('n', 't'))),
    String.raw`P \times {\left(1 + \dfrac{r}{n}\right)}^{n  t}`,
  ],
  [power(divide('a', 'b'), divide(1, 't')), String.raw`{\left(\dfrac{a}{b}\right)}^{1/t}`],
  [divide('s', sqrt('n')), String.raw`\dfrac{s}{\sqrt{n}}`],
  [power(exp('r'), 2), String.raw`{\left(e^{r}\right)}^{2}`],
  [subtract('a', -2), 'a - (-2)'],
])('TeX %#', (expression, tex) => {
  expect(printTex(expression, LEAVES)).toBe(tex);
});

test('any tree and its calculator line have the same value', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(-7, -1.5, 2, 3, 11).map(term),
      fc
        .tuple(fc.constantFrom(add, subtract, multiply), tie('tree'), tie('tree'))
        .map(([op, a, b]) => op(a, b)),
      fc.tuple(tie('tree'), tie('tree')).map(([a, b]) => divide(a, add(power(b, 2), 1))),
      tie('tree').map(negate),
    ),
  }));
  const isSame = (expression) =>
    calculate(printCalculator(expression, NO_NAMES, 3))
      .minus(evaluate(expression, NO_NAMES).toString())
      .abs()
      .lt(1e-20);
  fc.assert(fc.property(tree, isSame), { seed: 1, numRuns: 300 });
});
