import { say } from '../calculations/context.ts';
import type { Context } from '../calculations/model.ts';
import { evaluate } from '../math/evaluate.ts';
import { type Term, term } from '../math/expression.ts';
import type { Attempt } from './closeness.ts';
import { boundsOf } from './drift.ts';
import type { Setting } from './judge.ts';
import type { Replay } from './replay.ts';

const VERY_CLOSE = 0.002;
/** An answer that is out by this few of its last digits may be very close too. */
const LAST_DIGITS = 3;
const A_LITTLE = 0.1;
const FAR = 0.5;

/** Why no answer could lie here, if the step declares a limit that says so. */
function impossibility({ step, answer, exact }: Attempt, context: Context): string | undefined {
  const isPast = (limit: Term | undefined, side: 1 | -1): boolean => {
    const bound = limit === undefined ? undefined : evaluate(term(limit), context);
    return !!bound && answer.value.cmp(bound) === side && exact.cmp(bound) !== side;
  };
  const limit = step.definition.limits?.find(({ below, above }) => isPast(below, -1) || isPast(above, 1));
  return limit && `That is impossible, since ${say(limit.why, context)}.`;
}

/** Which way the answer is out, and roughly how far. A bound is judged by its margin, not by its size. */
function distance({ step, answer }: Attempt, places: number, replay: Replay): string {
  const bounds = boundsOf(replay);
  const size = Math.abs(bounds?.includes(step) ? (bounds[1].exact - bounds[0].exact) / 2 : step.exact);
  const miss = answer.value.toNumber() - step.exact;
  const share = Math.abs(miss) / size;
  const isInLastDigit = Math.abs(miss) * 10 ** places <= LAST_DIGITS && share < A_LITTLE / 2;
  if (step.definition.unit !== 'count' && (share < VERY_CLOSE || isInLastDigit)) {
    return 'It is very close, so look at your rounding: keep every digit until the end.';
  }
  const degree = share < A_LITTLE ? 'a little ' : share < FAR ? '' : 'far ';
  return `It is ${degree}too ${miss > 0 ? 'high' : 'low'}.`;
}

/** What can safely be said of an answer that no route explains. It never gives the right value away. */
export function wrongMessage(attempt: Attempt, places: number, { replay, context, own }: Setting): string {
  const { step: target, answer } = attempt;
  const { exact, definition, reads } = target;
  const { noun, unit } = definition;
  const typed = answer.value.toNumber();
  const isTyped = (value: number): boolean => typed !== 0 && Math.abs(value - typed) <= 0.5 * 10 ** -places;
  const hasDigits = answer.value.e + 1 + places >= 3;
  const opening = `${answer.shown} is not the ${noun}.`;

  if (isTyped(-exact)) return `${opening} The size is right: check the sign.`;
  if (unit === 'percent' && isTyped(exact / 100)) {
    return `${opening} That looks like the decimal. Multiply it by 100 to give a percentage.`;
  }
  if (answer.isShare && isTyped(exact / 100)) {
    return `${opening} The % sign divides by 100, so either leave it out or multiply by 100 first.`;
  }
  if (unit === 'number' && Math.abs(exact) <= 1 && isTyped(exact * 100)) {
    return `${opening} If you mean a percentage, add the % sign or divide by 100.`;
  }
  const other = [...replay.steps.values()].findLast((step) => hasDigits && isTyped(step.exact));
  if (other && other !== target) return `${opening} It is the ${other.definition.noun}.`;
  if (hasDigits && isTyped(exact * 10 ** Math.round(Math.log10(typed / exact)))) {
    return `${opening} The digits are right: check the decimal point.`;
  }
  if (unit === 'count' && !answer.value.isInteger()) return `${opening} That has to be a whole number.`;

  const cue = impossibility(attempt, context) ?? distance(attempt, places, replay);
  const isFirstAstray = reads.every((read) => own.some(({ step, isAstray }) => step === read && !isAstray));
  const advice =
    reads.length === 0
      ? ' Check the numbers that you took from the problem.'
      : isFirstAstray
        ? ' The values that it uses are right, so work this step again.'
        : '';
  return `${answer.shown} is not the ${noun}, and no usual slip or rounding leads to it. ${cue}${advice}`;
}
