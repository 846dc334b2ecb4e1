import type { Expression } from './expression.ts';
import { needsBrackets } from './precedence.ts';

const SIGNS = { add: ' + ', subtract: ' - ', multiply: ' * ', divide: ' / ', power: '^' };

/** How one flat notation (calculator, spreadsheet, Python) differs from the others. */
export interface Dialect {
  powerSign?: string;
  /** Prints a node its own way. Returns nothing to leave a number or an operator to the common rules. */
  print(node: Expression, printChild: (child: Expression) => string): string | undefined;
}

/** Prints an expression on one line, with only the brackets that it needs. */
export function printLine(expression: Expression, dialect: Dialect): string {
  const print = (node: Expression): string => dialect.print(node, print) ?? printCommon(node);
  const bracket = (parent: Expression, child: Expression, side: 'left' | 'right'): string =>
    needsBrackets(parent, child, side) ? `(${print(child)})` : print(child);

  function printCommon(node: Expression): string {
    if (node.op === 'number') return node.value;
    if (node.op === 'negate') {
      return 'left' in node.operand || needsBrackets(node, node.operand, 'right')
        ? `-(${print(node.operand)})`
        : `-${print(node.operand)}`;
    }
    if (!('left' in node) || node.op === 'max' || node.op === 'min') {
      throw new Error(`This notation cannot print "${node.op}".`);
    }
    const sign = node.op === 'power' ? (dialect.powerSign ?? SIGNS.power) : SIGNS[node.op];
    return bracket(node, node.left, 'left') + sign + bracket(node, node.right, 'right');
  }

  return print(expression);
}
