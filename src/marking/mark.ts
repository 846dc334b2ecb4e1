import { contextFor } from '../calculations/context.ts';
import { usualPlaces } from '../calculations/digits.ts';
import type { Context } from '../calculations/model.ts';
import type { Worked } from '../calculations/work.ts';
import { type Format, formatFor } from '../input/format.ts';
import { type Decimal, isExactAt, round, settle } from '../math/decimal.ts';
import { boundsOf } from './drift.ts';
import { markOfFinding } from './messages.ts';
import { type Finding, findRoute, type OwnValue } from './own-working.ts';
import { placesInWords } from './precision.ts';
import { type Answer, readAnswer } from './read-answer.ts';
import { type Replay, replayOf, type ReplayStep } from './replay.ts';
import { earnsCredit, type Mark } from './verdicts.ts';
import { wrongMessage } from './wrong-message.ts';

/** What was typed for each step, by its id. */
export type Answers = Readonly<Record<string, string | number | undefined>>;

/** One answer, with what it is judged against. */
interface Attempt {
  step: ReplayStep;
  answer: Answer;
  exact: Decimal;
  usual: number;
}

interface Marker {
  replay: Replay;
  context: Context;
  own: OwnValue[];
  effort: number;
}

const LEAST_DIGITS = 3;
/** The steps that one check may replay, shared among its answers. */
const EFFORT = 60_000;

/** The fewest decimals that show whether this answer is right. */
function placesNeeded({ step, answer, usual }: Attempt, replay: Replay): number {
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
function isRightAt({ answer, exact }: Attempt, places: number): boolean {
  const scale = `1e${places}`;
  if (answer.value.decimalPlaces() > Math.max(0, places)) {
    return answer.value.minus(exact).abs().times(scale).lte(0.5);
  }
  return round(exact.times(scale), 0).eq(answer.value.times(scale));
}

function isNeighbouringCent({ step, answer, exact }: Attempt): boolean {
  const isInCents = step.definition.unit === 'money' && answer.places === 2;
  return isInCents && !isExactAt(exact, 2) && answer.value.minus(round(exact, 2)).abs().eq('0.01');
}

/** Whether the answer is the exact value with too few digits: 0.07 for 0.0736, or 22,000 for 21,799.42. */
function isRoughlyRight(attempt: Attempt, needed: number): boolean {
  const { step, answer, exact } = attempt;
  if (answer.value.isZero())
    return answer.places < needed && isRightAt(attempt, answer.places) && !exact.isZero();
  if (step.definition.unit === 'count' || (isExactAt(exact, 0) && step.definition.unit !== 'money'))
    return false;
  const lastDigit = answer.value.precision() - 1 - answer.value.e;
  if (answer.places <= 0 && lastDigit < 0 && answer.value.precision() > 1)
    return isRightAt(attempt, lastDigit);
  return answer.places < needed && settle(exact).minus(answer.value).abs().lt(`1e${-answer.places}`);
}

function judge(attempt: Attempt, marker: Marker): { mark: Omit<Mark, 'step'>; finding?: Finding } {
  const { step, answer, usual } = attempt;
  const { replay, context, own, effort } = marker;
  const { id, noun } = step.definition;
  const needed = placesNeeded(attempt, replay);
  // A short answer is taken at its word: 5 is 5.00.
  const places = Math.max(answer.places, needed);
  if (isRightAt(attempt, places)) {
    return { mark: { verdict: 'correct', message: `The ${noun} is ${answer.shown}.` } };
  }

  const sought = { value: answer.value.toNumber(), places, digits: answer.digits };
  const finding = findRoute(replay, step, sought, own, effort);
  const explained = finding && { mark: markOfFinding(finding, answer, context), finding };
  const isRough = isRoughlyRight(attempt, needed);
  // A short answer that rounds the exact value is not evidence of any rounding along the way.
  const isChance = isRough && answer.places < needed && finding?.slips.length === 0 && finding.cost > 5;
  if (explained && earnsCredit(explained.mark.verdict) && !isChance) return explained;

  if (isNeighbouringCent(attempt)) {
    const message = `${answer.shown} is the neighbouring cent, which is fine. Rounded to the nearest, the ${noun} is ${context.show(id)}.`;
    return { mark: { verdict: 'rounded', message } };
  }
  if (explained && !isChance) return explained;
  if (isRough) {
    const message = `${answer.shown} has too few digits to tell. Give the ${noun} to ${placesInWords(usual)}.`;
    return { mark: { verdict: 'imprecise', message } };
  }
  return { mark: { verdict: 'wrong', message: wrongMessage(replay, step, answer, places) } };
}

function ownValue({ step, answer }: Attempt, { verdict }: Omit<Mark, 'step'>, finding?: Finding): OwnValue {
  const typed = answer.value.toNumber();
  const unexplained = verdict === 'wrong' ? typed : step.exact;
  return {
    step,
    shown: answer.shown,
    typed,
    held: finding?.route.value ?? unexplained,
    unrounded: finding?.unrounded ?? unexplained,
    isAstray: verdict === 'wrong' || verdict === 'mistake' || verdict === 'follow-through',
  };
}

/** Marks any of a problem's steps, in their order. Answers to steps that it does not have are left out. */
export function markAnswers(worked: Worked, answers: Answers, format: Format = formatFor()): Mark[] {
  const replay = replayOf(worked);
  const answered = [...replay.steps].filter(
    ([id]) => Object.hasOwn(answers, id) && answers[id] !== undefined,
  );
  const marker: Marker = { replay, context: contextFor(worked, format), own: [], effort: 0 };

  return answered.map(([id, step], index): Mark => {
    const exact = worked.values.value(id);
    const usual = usualPlaces(step.definition, worked);
    const answer = readAnswer(answers[id], step.definition, exact, usual, format);
    if (typeof answer === 'string') return { step: id, verdict: 'unreadable', message: answer };

    const attempt = { step, answer, exact, usual };
    marker.effort = (EFFORT - replay.effort) / Math.min(answered.length - index, 3);
    const { mark, finding } = judge(attempt, marker);
    marker.own.push(ownValue(attempt, mark, finding));
    return { step: id, ...mark };
  });
}
