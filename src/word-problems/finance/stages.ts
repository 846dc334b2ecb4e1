import { Decimal } from '../../math/decimal.ts';
import type { Fact, Question, Source } from '../model.ts';
import { asInput } from '../sources.ts';
import { compounding } from './interest.ts';
import { fallsAt, hasAFall, isFalling, isRising } from './themes.ts';
import { inYears } from './times.ts';

/** A rate that starts, or a sum that is paid in or taken out, so many years from the start. */
interface Event {
  at: Decimal;
  fact: Fact;
}

interface Timeline {
  events: Event[];
  end: Decimal;
}

type Cell = number | string;

const MOST_YEARS = 100;
const IN_TURN = 'successive|successively|consecutive|respectively; in+turn; PERCENT+,+PERCENT';
/** A deposit that is kept up is no single event. */
const KEPT_UP = `continue+PUT|PAY|ADD|this|doing|like; continue+to+PUT|PAY|ADD|do; repeat; and+so+on;
  keep|kept|carry|goes|went+on|up|this|doing|DOING`;
const [ZERO, ONE] = [new Decimal(0), new Decimal(1)];
const yearsOf = (time: Fact): Decimal => (time.unit === 'ordinal' ? ONE : inYears(time));
const sumOf = (lengths: Decimal[]): Decimal => lengths.reduce((sum, each) => sum.plus(each), ZERO);
export const timesIn = (question: Question): Fact[] =>
  question.all('years', 'stage', 'elapsed', 'later', 'ago');

/** The times for which the rates last. One that comes before every rate is the first's only if it has no other. */
function lengthsAmong(times: readonly Fact[], rates: readonly Fact[]): Fact[] {
  const [first, second] = rates.map(({ start }) => start);
  // After "its first year", "its first three years" is the whole time.
  const isWhole = (time: Fact): boolean =>
    time.isAsked && time.reads('first+@') && times[0]?.role === 'stage' && time !== times[0];
  const own = times.filter(
    (time) =>
      (time.role === 'stage' && !isWhole(time)) ||
      (time.role === 'later' && time.isAsked) ||
      (time.role === 'years' &&
        !time.isAsked &&
        rates.some(
          ({ start, sentence }) =>
            sentence === time.sentence && (start < time.start || sentence > (rates[0]?.sentence ?? 0)),
        )),
  );
  const staged = own.filter(({ role }) => role === 'stage');
  if (staged.length === rates.length) return staged;
  const [next] = own;
  const hasNone = next && next.start > (second ?? 0);
  const opening = times.find(({ role, start }) => role === 'years' && start < (first ?? 0));
  const isOpening = opening && hasNone && own.length < rates.length && !next.reads('last|final+@');
  return isOpening ? [opening, ...own] : own;
}

/** "5% for 2 years, then 6% for the next 3", with or without the whole time, which may stand for the last length. */
function byLengths(question: Question, times: readonly Fact[]): Timeline | undefined {
  const rates = question.all('rate');
  const isInTurn = question.says(IN_TURN) && question.says('TIME|years') && !question.says('ORDINAL');
  const lengths = isInTurn && times.length <= 1 ? [] : lengthsAmong(times, rates);
  const wholes = times.filter((time) => !lengths.includes(time));
  const years = lengths.length === 0 && isInTurn ? rates.map(() => ONE) : lengths.map(yearsOf);
  if (wholes[0] && years.length === rates.length - 1) years.push(yearsOf(wholes[0]).minus(sumOf(years)));
  const startOf = (place: number): Decimal => sumOf(years.slice(0, place));
  const isAtOdds =
    wholes.some((time) => time.role === 'later' || !yearsOf(time).eq(sumOf(years))) ||
    lengths.some(
      ({ unit, value }, at) => unit === 'ordinal' && !value.isZero() && !value.eq(startOf(at).plus(1)),
    );
  // Rates for two lengths may belong to two plans, unless something puts them in order.
  const isOrdered = isInTurn || question.has('stage') || question.says('then; followed+by; and PERCENT');
  if (rates.length < 2 || years.length !== rates.length || years.some((each) => each.lte(0)))
    return undefined;
  if (isAtOdds || !isOrdered) return undefined;
  return { events: rates.map((fact, at) => ({ fact, at: startOf(at) })), end: sumOf(years) };
}

/** The times that say when these things happen. */
const momentsOf = (question: Question, facts: readonly Fact[]): Fact[] =>
  question
    .all('elapsed', 'later')
    .filter((time) => !time.isAsked && facts.some(({ sentence }) => sentence === time.sentence));

/** "After 2 years she adds 500. 3 years later the rate rises to 6%." A sentence has one moment, or one for each. */
function placed(question: Question, facts: readonly Fact[]): Event[] | undefined {
  const moments = momentsOf(question, facts);
  const events: Event[] = [];
  for (const moment of moments) {
    const isBeside = ({ sentence }: Fact): boolean => sentence === moment.sentence;
    const [beside, own] = [
      moments.filter(isBeside),
      facts.filter(isBeside).sort((a, b) => a.start - b.start),
    ];
    const last = events.at(-1)?.at ?? ZERO;
    const at = yearsOf(moment).plus(moment.role === 'later' ? last : ZERO);
    // "Then after 3 years" may count from the last event, as must a time that is no later than it.
    const isUnclear =
      moment.role !== 'later' && last.gt(0) && (at.lte(last) || moment.reads('then after @; then , after @'));
    if (isUnclear || (beside.length > 1 && beside.length !== own.length)) return undefined;
    const now = own.filter((_, place) => beside.length === 1 || beside[place] === moment);
    events.push(...now.map((fact) => ({ at, fact })));
  }
  return events.length === facts.length ? events : undefined;
}

/** Rates that last for stated lengths, or that change at stated moments, with any sums paid in or taken out. */
function timelineOf(question: Question): Timeline | undefined {
  const changes = question.all('addition', 'withdrawal');
  if (changes.length > 0 && question.says(KEPT_UP)) return undefined;
  const besides = (facts: readonly Fact[]): Fact[] =>
    timesIn(question).filter((time) => !momentsOf(question, facts).includes(time));
  const [lasting, paid] = [byLengths(question, besides(changes)), placed(question, changes)];
  if (lasting && paid) return { ...lasting, events: [...lasting.events, ...paid] };

  const [firstRate, ...newRates] = question.all('rate');
  const events = placed(question, [...newRates, ...changes]);
  const ends = besides([...newRates, ...changes]);
  const last = events?.at(-1);
  const [end, ...others] = ends.map((time) =>
    yearsOf(time).plus(['later', 'stage'].includes(time.role) ? (last?.at ?? ZERO) : ZERO),
  );
  if (!firstRate || !events || !last || !end || others.some((other) => !other.eq(end))) return undefined;
  return ends.some((time) => time.role === 'stage' && !time.reads('FURTHER+@'))
    ? undefined
    : { events: [{ at: ZERO, fact: firstRate }, ...events], end };
}

/** Each rate's own compounding, or one that serves them all. Simple interest all through is no timeline. */
function compoundingOf(question: Question, rate: Fact): Cell | undefined {
  const [rates, said] = [question.all('rate'), question.all('compounding', 'simple')];
  const own = said.length === rates.length && question.has('compounding') && said[rates.indexOf(rate)];
  if (own) return own.role === 'simple' ? 'simple' : own.value.isFinite() ? asInput(own.value) : 'continuous';
  const [only, other] = said;
  const isShared =
    !only ||
    only.value.eq(1) ||
    only.start < (rates[0]?.start ?? 0) ||
    !rates.some((each) => each.sentence === only.sentence);
  const shared = isShared && !other && !question.has('simple') ? compounding(question)?.value : undefined;
  return typeof shared === 'object' ? undefined : shared;
}

/** A stage starts at each event. */
export const stages: Source = (question) => {
  const { events = [], end = ZERO } = timelineOf(question) ?? {};
  const inOrder = events.toSorted((a, b) => a.at.comparedTo(b.at));
  const starts = inOrder.map(({ at }) => at).filter((at, place, all) => !all[place - 1]?.eq(at));
  const found = starts.flatMap((start, place) => {
    const years = (starts[place + 1] ?? end).minus(start);
    const rate = inOrder.findLast(({ at, fact }) => fact.role === 'rate' && at.lte(start))?.fact;
    const frequency = rate && compoundingOf(question, rate);
    const own = inOrder.filter(({ at }) => at.eq(start)).map(({ fact }) => fact);
    const [change, another] = own.filter(({ role }) => role !== 'rate');
    if (!rate || !frequency || years.lte(0) || another || own.length > (change ? 2 : 1)) return [];
    if (frequency === 'simple' && !own.includes(rate)) return [];
    return {
      years: asInput(years),
      rate: asInput(rate.value),
      frequency,
      ...(change && { change: asInput(change.value.times(change.role === 'withdrawal' ? -1 : 1)) }),
    };
  });
  if (found.length < Math.max(2, starts.length) || hasAFall(question)) return undefined;
  const from = [
    ...question.all('rate', 'compounding', 'simple', 'addition', 'withdrawal'),
    ...timesIn(question),
  ];
  const isCounted = question.all('elapsed').filter((time) => !time.isAsked).length > 1;
  return { value: found, from, assumption: isCounted ? 'Each time is counted from the start.' : undefined };
};

/** One rate for each year in turn, where the question goes year by year or a rate is of a fall. */
export const yearlyRates: Source = (question) => {
  const { events = [], end = ZERO } = byLengths(question, timesIn(question)) ?? {};
  const isByYear = question.says('ORDINAL; each+of') || question.says(IN_TURN) || hasAFall(question);
  // With rises and falls together, each rate needs a verb of its own.
  const isMixed = isFalling(question) ? isRising(question) : hasAFall(question);
  const falls = (rate: Fact): boolean | undefined => (isMixed ? fallsAt(rate) : isFalling(question));
  const isUnclear = ({ at, fact }: Event): boolean =>
    !at.isInteger() || falls(fact) === undefined || (fallsAt(fact) === undefined && fact.reads('DONE+by+@'));
  if (!isByYear || end.isZero() || !end.isInteger() || end.gt(MOST_YEARS) || events.some(isUnclear))
    return undefined;
  if ((isMixed && question.says('respectively')) || question.all('compounding').length > 1) return undefined;
  return {
    value: events.flatMap(({ at, fact }, place) =>
      Array<Cell>((events[place + 1]?.at ?? end).minus(at).toNumber()).fill(
        asInput(falls(fact) ? fact.value.abs().neg() : fact.value),
      ),
    ),
    from: [...question.all('rate'), ...timesIn(question)],
  };
};
