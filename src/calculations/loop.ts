import type { Decimal } from '../math/decimal.ts';
import { evaluate } from '../math/evaluate.ts';
import type { Loop, Values } from './model.ts';

/** Runs a loop until `closing` reaches zero or stops falling. Each row gives its values by name. */
export function runLoop({ start, columns, limit }: Loop, values: Values): Values['value'][] {
  const rows: Values['value'][] = [];
  let opening = values.value(start);
  while (opening.gt(0) && rows.length < limit) {
    const cells = new Map<string, Decimal>([['opening', opening]]);
    const value = (name: string): Decimal => cells.get(name) ?? values.value(name);
    for (const { id, expression } of columns) cells.set(id, evaluate(expression, { ...values, value }));
    rows.push(value);
    if (value('closing').gte(opening)) break;
    opening = value('closing');
  }
  return rows;
}
