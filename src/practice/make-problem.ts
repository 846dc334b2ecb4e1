import { findCalculation } from '../calculations/solve.ts';
import type { Refusal } from '../calculations/work.ts';
import { formatFor } from '../input/format.ts';
import type { Inputs } from '../input/read-inputs.ts';
import { problemFor } from './problem.ts';
import { questionText } from './wording.ts';

export interface PracticeProblem {
  ok: true;
  kind: string;
  seed: string;
  /** Plain text, which ends with the precision wanted. */
  question: string;
  /** For `solve` and `check`. */
  inputs: Inputs;
  /** The ids of the steps that the question asks for. */
  asks: string[];
}

/** The word problem of a seed, the same in every release. Bad input is returned as errors, never thrown. */
export function makeProblem(kind: string, seed: string | number): PracticeProblem | Refusal {
  const found = findCalculation(kind);
  if (!found.ok) return found;
  if (typeof seed !== 'string' && !Number.isFinite(seed)) {
    return {
      ok: false,
      errors: [{ field: 'seed', message: 'Give the seed as a string or a finite number.' }],
    };
  }
  const problem = problemFor(found.calculation, String(seed));
  return {
    ok: true,
    kind,
    seed: problem.seed,
    question: questionText(problem, formatFor()),
    inputs: problem.worked.inputs,
    asks: problem.asks.map(({ id }) => id),
  };
}
