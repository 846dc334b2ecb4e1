import type { Explanation, Line } from '../../calculations/explain.ts';
import { namesIn } from '../../math/expression.ts';

/** The lines of a solution that lead to one step, ending with its own. */
export function linesTo({ lines }: Explanation, step: string): Line[] {
  const needed = new Set([step]);
  for (const { definition } of lines.toReversed()) {
    if (needed.has(definition.id)) for (const name of namesIn(definition.expression)) needed.add(name);
  }
  return lines.filter(({ definition }) => needed.has(definition.id));
}
