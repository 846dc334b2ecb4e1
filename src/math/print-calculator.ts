import { settle } from './decimal.ts';
import { evaluate, type Scope } from './evaluate.ts';
import { type Expression, mapChildren } from './expression.ts';
import { printLine } from './print-line.ts';

const FUNCTION_KEYS: ReadonlySet<string> = new Set(['sqrt', 'ln', 'exp']);
const OTHER_KEYS: ReadonlySet<string> = new Set([
  'number',
  'negate',
  'add',
  'subtract',
  'multiply',
  'divide',
  'power',
]);

/** Replaces what a calculator has no key for (a table look-up, a rounding, a cap) by its outcome. */
function withKeysOnly(node: Expression, scope: Scope, lookUpPlaces: number): Expression {
  if (FUNCTION_KEYS.has(node.op) || OTHER_KEYS.has(node.op)) {
    return mapChildren(node, (child) => withKeysOnly(child, scope, lookUpPlaces));
  }
  const value = evaluate(node, scope);
  if (node.op === 'max' || node.op === 'min') {
    return withKeysOnly(evaluate(node.left, scope).eq(value) ? node.left : node.right, scope, lookUpPlaces);
  }
  return { op: 'number', value: settle(value).toDecimalPlaces(lookUpPlaces).toFixed() };
}

/** Prints a line of numbers as it is typed on a calculator, with + - * / ^ sqrt ln exp. */
export function printCalculator(line: Expression, scope: Scope, lookUpPlaces: number): string {
  return printLine(withKeysOnly(line, scope, lookUpPlaces), {
    print: (node, print) =>
      'operand' in node && FUNCTION_KEYS.has(node.op) ? `${node.op}(${print(node.operand)})` : undefined,
  });
}
