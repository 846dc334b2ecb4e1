import { contextFor } from '../calculations/context.ts';
import { usualPlaces } from '../calculations/digits.ts';
import type { Worked } from '../calculations/work.ts';
import type { Format } from '../input/format.ts';
import { type Attempt, tellingPlaces } from './closeness.ts';
import { boundsOf } from './drift.ts';
import { judge, type Judgement } from './judge.ts';
import type { OtherBound } from './other-bound.ts';
import type { OwnValue } from './own-working.ts';
import type { Strictness } from './preference.ts';
import type { Readings } from './read-answer.ts';
import { type Answers, readAnswers } from './read-answers.ts';
import { type Replay, replayOf, type ReplayStep } from './replay.ts';
import { isAttempt, type Mark } from './verdicts.ts';

export interface WorkingOptions {
  rounding?: Strictness | undefined;
  /** The ids of the steps for which the question says how to round. A short answer to one of those is not enough. */
  precisionNamed?: readonly string[] | undefined;
}

/** A mark, with how far-fetched its account of the answer is. */
export interface CostedMark {
  mark: Mark;
  cost: number;
}

/** The steps that the search for one answer may work. */
const EFFORT = 24_000;
/** Less is tried under the less common methods: each further route credits more answers by chance. */
const EFFORT_FOR_OTHERS = 5000;
/** Past this many answers, they share the effort that so many would get. */
const FULLY_SEARCHED = 3;
/** Only a schedule of many years has more steps than this, and there each builds on the one before. */
const MOST_OWN_VALUES = 40;
const UNEXPLAINED_COST = 100;

function ownValue({ step, answer }: Attempt, { mark: { verdict }, finding }: Judgement): OwnValue {
  const typed = answer.value.toNumber();
  const unexplained = verdict === 'wrong' ? typed : step.exact;
  return {
    step,
    shown: answer.shown,
    typed,
    held: finding?.route.value ?? unexplained,
    unrounded: finding?.unrounded ?? unexplained,
    isAstray: isAttempt(verdict) && verdict !== 'correct' && verdict !== 'rounded',
  };
}

function otherBoundOf(bound: ReplayStep, replay: Replay, readings: Readings): OtherBound | undefined {
  const bounds = boundsOf(replay);
  const step = bounds?.includes(bound) ? bounds.find((other) => other !== bound) : undefined;
  const answer = step && readings.get(step.definition.id);
  return step && typeof answer === 'object'
    ? { step, value: answer.value.toNumber(), places: answer.places }
    : undefined;
}

/** Marks answers against one method's steps, in order, so that each may build on those before it. */
export function markWorking(
  worked: Worked,
  answers: Answers,
  format: Format,
  { rounding = 'lenient', precisionNamed = [] }: WorkingOptions,
  isOtherMethod: boolean,
): CostedMark[] {
  const replay = replayOf(worked);
  const readings = readAnswers(answers, worked, format);
  const effort = isOtherMethod ? EFFORT_FOR_OTHERS : EFFORT;
  const shared = {
    isOtherMethod,
    replay,
    rounding,
    context: contextFor(worked, format),
    effort: effort * Math.min(1, FULLY_SEARCHED / readings.size),
  };
  const marks: CostedMark[] = [];
  let own: OwnValue[] = [];

  for (const [id, step] of replay.steps) {
    const answer = readings.get(id);
    if (typeof answer === 'string')
      marks.push({ mark: { step: id, verdict: 'unreadable', message: answer }, cost: 0 });
    if (typeof answer !== 'object') continue;

    const usual = usualPlaces(step.definition, worked);
    const attempt = {
      step,
      answer,
      usual,
      exact: worked.values.value(id),
      telling: tellingPlaces(step, answer, usual, replay),
    };
    const judgement = judge(attempt, {
      ...shared,
      own,
      otherBound: otherBoundOf(step, replay, readings),
      isPrecisionNamed: precisionNamed.includes(id),
    });
    const { mark, finding } = judgement;
    const message = answer.isWorkedOut ? `That works out to ${answer.shown}. ${mark.message}` : mark.message;
    marks.push({
      mark: { step: id, ...mark, message },
      cost: finding?.cost ?? (mark.verdict === 'wrong' ? UNEXPLAINED_COST : 0),
    });
    own = [...own.slice(-MOST_OWN_VALUES), ownValue(attempt, judgement)];
  }
  return marks;
}
