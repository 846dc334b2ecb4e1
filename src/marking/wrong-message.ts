import { beyondDoubt } from '../input/read-number.ts';
import type { Attempt } from './closeness.ts';
import type { OwnValue } from './own-working.ts';
import type { Replay, ReplayStep } from './replay.ts';

function whereToLook({ reads }: ReplayStep, own: readonly OwnValue[]): string {
  if (reads.length === 0) return 'Check the numbers that you took from the problem.';
  return reads.every((read) => own.some(({ step, isAstray }) => step === read && !isAstray))
    ? 'The values that it uses are right, so work this step again.'
    : 'Go through the earlier steps one at a time to find where it starts.';
}

/** What can safely be said of an answer that no route explains. It never gives the right value away. */
export function wrongMessage(
  replay: Replay,
  { step: target, answer }: Attempt,
  places: number,
  own: readonly OwnValue[],
): string {
  const { exact, definition } = target;
  const { noun, unit } = definition;
  const typed = answer.value.toNumber();
  const isTyped = (value: number): boolean => typed !== 0 && Math.abs(value - typed) <= 0.5 * 10 ** -places;
  const opening = `${answer.shown} is not the ${noun}.`;

  if (answer.isAmbiguous && (isTyped(exact * 1000) || Math.abs(exact / 1000 - typed) < 0.001)) {
    return `That was read as ${beyondDoubt(answer.value.toFixed())}. Check which mark you used for the decimal point.`;
  }
  if (isTyped(-exact)) return `${opening} The size is right: check the sign.`;
  if (unit === 'percent' && isTyped(exact / 100)) {
    return `${opening} That looks like the decimal. Multiply it by 100 to give a percentage.`;
  }
  if (unit === 'number' && Math.abs(exact) <= 1 && isTyped(exact * 100)) {
    return `${opening} If you mean a percentage, add the % sign or divide by 100.`;
  }
  const other = [...replay.steps.values()].findLast((step) => answer.digits >= 3 && isTyped(step.exact));
  if (other && other !== target) return `${opening} It is the ${other.definition.noun}.`;
  if (unit === 'count' && !answer.value.isInteger()) return `${opening} That has to be a whole number.`;
  return `${answer.shown} is not the ${noun}, and no usual slip or rounding leads to it. ${whereToLook(target, own)}`;
}
