import type { Unit } from '../../input/fields.ts';
import { judgeGuess } from '../../marking/guess.ts';
import { currentStyle } from '../number-style/use-number-style.ts';

/** Loaded only once a guess is made, so that reading a lesson needs no arithmetic. */
export function judgeField({ value, dataset }: HTMLInputElement): ReturnType<typeof judgeGuess> {
  return judgeGuess(value, dataset.answer ?? '0', dataset.unit as Unit, currentStyle().locale);
}
