import { earnsCredit, isAttempt } from '../../marking/verdicts.ts';
import type { Problem } from '../../practice/problem.ts';
import { recordAttempt } from '../progress/saved.ts';
import type { ExerciseEvents } from './use-exercise.ts';

/** Saves how a problem went. Progress keeps only the first result for each. */
export function recording({ worked, seed }: Problem): ExerciseEvents {
  const problem = { kind: worked.calculation.kind, problem: seed };
  return {
    onGiveUp: () => recordAttempt({ ...problem, isRight: false }),
    onScore({ marks, isSolved }) {
      const misses = marks.filter(({ verdict }) => isAttempt(verdict) && !earnsCredit(verdict));
      const mistake = misses.find((mark) => mark.mistake)?.mistake;
      if (isSolved || misses.length > 0) recordAttempt({ ...problem, isRight: misses.length === 0, mistake });
    },
  };
}
