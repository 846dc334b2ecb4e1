import type { Expression } from './expression.ts';

const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

function precedence(node: Expression): number {
  switch (node.op) {
    case 'add':
    case 'subtract':
    case 'negate':
      return SUM;
    case 'multiply':
    case 'divide':
      return PRODUCT;
    case 'power':
      return POWER;
    case 'number':
      return node.value.startsWith('-') ? SUM : ATOM;
    default:
      return ATOM;
  }
}

/**
 * Whether a child of an infix operator needs brackets when the line is written flat. A leading minus
 * is always bracketed under a power, since calculators and spreadsheets disagree about -2^2.
 */
export function needsBrackets(parent: Expression, child: Expression, side: 'left' | 'right'): boolean {
  const isTie = precedence(child) === precedence(parent);
  return precedence(child) < precedence(parent) || (isTie && (side === 'right' || parent.op === 'power'));
}
