import { explain, type Explanation } from '../calculations/explain.ts';
import type { Format } from '../input/format.ts';
import type { Problem } from './problem.ts';
import { stepsToAnswer } from './support.ts';

/** The working up to the answer. A calculation's own conclusion may be about a step that was not asked for. */
export function solutionOf(problem: Problem, format: Format): Explanation {
  const explanation = explain(problem.worked, format);
  const steps = stepsToAnswer(problem);
  const answers = problem.asks.map(({ id, noun }) => `The ${noun} is ${explanation.context.show(id)}.`);
  return {
    ...explanation,
    lines: explanation.lines.filter(({ definition }) => steps.includes(definition)),
    conclusion: problem.asks.length > 1 ? explanation.conclusion : answers.join(' '),
  };
}
