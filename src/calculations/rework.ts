import type { Decimal } from '../math/decimal.ts';
import { evaluate } from '../math/evaluate.ts';
import type { StepDefinition, Values } from './model.ts';

/** The values of some steps, worked again with other numbers: the balance at another time, say. */
export function valuesWith(
  values: Values,
  changes: Readonly<Record<string, Decimal>>,
  steps: (given: Values) => readonly StepDefinition[],
): Values {
  const changed = new Map(Object.entries(changes));
  const reworked: Values = { ...values, value: (name) => changed.get(name) ?? values.value(name) };
  for (const step of steps(reworked)) changed.set(step.id, evaluate(step.expression, reworked));
  return reworked;
}
