import { type Decimal, isExactAt, round, settle } from '../math/decimal.ts';
import { boundsOf } from './drift.ts';
import type { Answer } from './read-answer.ts';
import type { Replay, ReplayStep } from './replay.ts';

/** One answer, with what it is judged against. */
export interface Attempt {
  step: ReplayStep;
  answer: Answer;
  exact: Decimal;
  usual: number;
}

const LEAST_DIGITS = 3;

/** The fewest decimals that show whether this answer is right. */
export function placesNeeded({ step, answer, usual }: Attempt, replay: Replay): number {
  if (answer.value.isZero()) return usual;
  let needed = LEAST_DIGITS - 1 - answer.value.e;
  // 9.26 has three digits, yet is both ends of the interval from 9.2582 to 9.2647.
  const bounds = boundsOf(replay);
  if (bounds?.includes(step)) {
    needed = Math.max(needed, Math.ceil(-Math.log10((bounds[1].exact - bounds[0].exact) / 2)));
  }
  // Likewise 1.00 says nothing about a growth of 1.003.
  return answer.value.eq(1) ? usual : Math.min(needed, usual);
}

/** Whether the answer is the exact value to `places`. Digits typed beyond those are rounded away. */
export function isRightAt({ answer, exact }: Attempt, places: number): boolean {
  const scale = `1e${places}`;
  if (answer.value.decimalPlaces() > Math.max(0, places)) {
    return answer.value.minus(exact).abs().times(scale).lte(0.5);
  }
  return round(exact.times(scale), 0).eq(answer.value.times(scale));
}

export function isNeighbouringCent({ step, answer, exact }: Attempt): boolean {
  const isInCents = step.definition.unit === 'money' && answer.places === 2;
  return isInCents && !isExactAt(exact, 2) && answer.value.minus(round(exact, 2)).abs().eq('0.01');
}

/** Whether the answer is the exact value with too few digits: 0.07 for 0.0736, or 22,000 for 21,799.42. */
export function isRoughlyRight(attempt: Attempt, needed: number): boolean {
  const { step, answer, exact } = attempt;
  const { value, places } = answer;
  const { unit } = step.definition;
  if (unit === 'count' || (unit !== 'money' && isExactAt(exact, 0))) return false;
  const lastDigit = value.precision() - 1 - value.e;
  if (places <= 0 && lastDigit < 0 && value.precision() > 1) return isRightAt(attempt, lastDigit);
  const cutOff = settle(exact).times(`1e${places}`).trunc().div(`1e${places}`);
  return places < needed && (isRightAt(attempt, places) || value.eq(cutOff));
}
