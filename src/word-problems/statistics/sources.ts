import type { Decimal } from '../../math/decimal.ts';
import type { Fact, Fill, Question, Source } from '../model.ts';
import { asInput, chosen, either, fill, given, optional, stated } from '../sources.ts';
import { isOtherOutcome } from './outcomes.ts';
import { countsEvery } from './tables.ts';

const asFraction = ({ unit, value }: Fact): Decimal => (unit === 'percent' ? value.div(100) : value);
export const asWritten = (fact: Fact): Fill => fill(fact.value, [fact]);
export const asProportion = (fact: Fact): Fill => fill(asFraction(fact), [fact]);

/** A stand-in for a number that has no bearing on these wants. */
export const unlessOnly =
  (wants: readonly string[], name: string, value: number, unit = ''): Source =>
  (question) =>
    question.wants.every((want) => wants.includes(want))
      ? {
          value,
          from: [],
          assumption: `The ${name} does not affect what is asked, so ${value}${unit} stands for it.`,
        }
      : undefined;

const levelOf = (fact: Fact): Decimal =>
  (fact.role === 'alpha' ? asFraction(fact).neg().plus(1) : asFraction(fact)).times(100);

/** The level that one fact gives, with all that agree with it. */
export const levelFrom =
  (choose: (levels: Fact[], ends: Fact[]) => Fact | undefined): Source =>
  (question) => {
    const levels = [...question.all('level'), ...question.all('alpha')];
    const chosen = choose(levels, question.all('from'));
    if (!chosen) return undefined;
    const from = levels.filter((fact) => levelOf(fact).eq(levelOf(chosen)));
    const assumption = chosen.role === 'alpha' ? 'The confidence level is 1 − α.' : undefined;
    return fill(levelOf(chosen), from, assumption);
  };

export const statedLevel = levelFrom(([first]) => first);

/** The values of z in printed tables, by level. */
const TABLE = Object.entries({ 80: 1.282, 90: 1.645, 95: 1.96, 98: 2.3264, 99: 2.576 });
const levelOfZ: Source = (question) => {
  const from = stated(question, 'critical').filter((fact) => !fact.reads('t … @'));
  const [found] = TABLE.find(([, z]) => from[0]?.value.minus(z).abs().lte(0.005)) ?? [];
  if (!found || question.has('lower', 'upper')) return undefined;
  return { value: Number(found), from, assumption: `That value of z is for ${found}% confidence.` };
};

/** The method that is named. Failing that, a question that supplies a value of z means it to be used. */
export const methodOf = (...names: string[]): Source =>
  optional(
    either(chosen(...names), (question) => {
      const from = question.all('critical');
      const isZ = from.length > 0 && from.every((fact) => fact.reads('z … @') && !fact.reads('t … @'));
      return isZ ? { value: 'z', from } : undefined;
    }),
  );

export const level = either(statedLevel, levelOfZ, unlessOnly(['estimate', 'se', 'sd'], 'level', 95, '%'));
export const mean = either(given('mean'), unlessOnly(['margin', 'se', 'critical', 'df'], 'mean', 0));

/** Where the wording leaves it open, the student should know whose spread it was taken for. */
const spread =
  (role: string, assumption: string): Source =>
  (question) => {
    const found = given(role)(question);
    const isSaid = role === 'sd' && found?.from.some((fact) => fact.reads('sample … @; s+=+@'));
    return found && !isSaid && !found.assumption ? { ...found, assumption } : found;
  };
export const sd = spread('sd', 'The standard deviation is the sample’s, not the population’s.');
export const sigma = spread('sigma', 'The standard deviation is the population’s, so the interval uses z.');

const INTRODUCED =
  '.|,|:|(|[|)|BE|DONE|of|as|gave|give|data|values|follows|below|sample|SD|VARIANCE+@; in+WORD+@';

/** A list as an input, with the sizes that agree with its length. Any other is left over. */
export function asData({ start, items = [], assumption }: Fact, question: Question): Fill {
  const list = question.all('data').filter((each) => each.start === start);
  const counts = question.all('size', 'count').filter(({ value }) => value.eq(items.length));
  return { value: items.map(asInput), from: [...list, ...counts], assumption };
}

/** The data of one sample. Columns that ran together leave headings before the list, or row numbers in it. */
export const data: Source = (question) => {
  const [list] = question.all('data');
  if (!list) return undefined;
  const found = asData(list, question);
  const mayBeATable =
    question
      .all('count', 'described')
      .some((count) => count.reads('@SEVERAL+PLURAL; @SEVERAL+WORD+PLURAL')) ||
    !list.reads(INTRODUCED) ||
    [1, 2, 3].some((stride) => countsEvery(stride, list.items ?? []));
  return found.from.length === 1 && mayBeATable ? undefined : found;
};

/** The result of a sample, unless it is of the outcome that is not asked about. */
const outcome =
  (valueOf: (fact: Fact) => Decimal, ...roles: string[]): Source =>
  (question) => {
    const from = stated(question, roles.find((role) => question.has(role)) ?? '');
    return from[0] && !isOtherOutcome(question, from[0]) ? fill(valueOf(from[0]), from) : undefined;
  };

export const successes = outcome(({ value }) => value, 'count');
export const proportion = outcome(asFraction, 'proportion', 'estimate');

/** The margin wanted, which is half of any width. */
export const margin =
  (isProportion: boolean): Source =>
  (question) => {
    const [first] = question.all('margin', 'width');
    if (!first) return undefined;
    const from = question.all(first.role).filter((fact) => asFraction(fact).eq(asFraction(first)));
    const isInPoints = isProportion && first.reads('@+point');
    const value = (isProportion ? asFraction(first) : first.value).div(isInPoints ? 100 : 1);
    const halved = 'The question gives the width of the interval, and the margin is half of it.';
    return first.role === 'margin' ? fill(value, from) : fill(value.div(2), from, halved);
  };

/**
 * The margin of a reported interval, from which its sample size is asked back. That size is the nearest whole number,
 * but a planned one is rounded up, so the two must agree.
 */
export const reportedMargin: Source = (question) => {
  const [[lower], [upper], [spread]] = [
    question.all('from'),
    question.all('to'),
    question.all('sd', 'sigma'),
  ];
  const [, z] = TABLE.find(([each]) => Number(each) === level(question)?.value) ?? [];
  if (!lower || !upper || !spread || !z || upper.value.lte(lower.value)) return undefined;
  const half = upper.value.minus(lower.value).div(2);
  const size = spread.value.times(z).div(half).pow(2).toDecimalPlaces(6);
  const assumption = 'The margin is half the width of the interval that is given.';
  return size.round().eq(size.ceil()) ? fill(half, [lower, upper], assumption) : undefined;
};

const IN_WORDS = 'third|quarter|fourth|fifth|tenth';
const NO_GUESS = `NOT|nothing ~ prior|previous|preliminary|known|estimate|information|idea|guess;
  ignore+that|this`;

/** The guess at a proportion with which a sample is planned. A question with and without one has two answers. */
export const plannedProportion: Source = (question) => {
  const from = stated(question, 'proportion', 'claimed', 'estimate');
  const [[count], [total]] = [question.all('count'), question.all('size')];
  const guess = from[0] && asFraction(from[0]);
  if (from[0]?.reads('@ ~ respond|reply; between+@+and+VALUE; between+VALUE+and+@')) return undefined;
  if (guess) return question.says(NO_GUESS) && !guess.eq(0.5) ? undefined : fill(guess, from);
  const fromSample = 'The earlier sample gives the guess at the proportion.';
  if (count && total?.value.gt(0)) return fill(count.value.div(total.value), [count, total], fromSample);
  // Any share that was passed over may have been the guess.
  const isShare = (fact: Fact): boolean => asFraction(fact).gt(0) && asFraction(fact).lt(1);
  if (total || question.all('aside', 'described').some(isShare) || question.says(IN_WORDS)) return undefined;
  const assumption = 'With no guess at the proportion, 0.5 is taken, which needs the largest sample.';
  return { value: 0.5, from: [], assumption };
};

/** Degrees of freedom for an estimate that comes with its standard error. */
export const df: Source = either(given('df'), (question) => {
  const from = stated(question, 'size');
  // A slope's interval always uses t, so its sample size must be somewhere.
  if (!from[0] && question.has('slope') && question.has('described')) return undefined;
  if (!from[0])
    return { from, assumption: 'With no degrees of freedom or sample size, the interval uses z.' };
  if (question.has('proportion')) return { from };
  const lost = question.has('slope') ? 2 : 1;
  if (question.says('difference|predictors; multiple+regression') && !question.says('pair')) return undefined;
  return fill(from[0].value.minus(lost), from, `The interval uses t, with n − ${lost} degrees of freedom.`);
});

/** The same, for a critical value alone. Given only a sample size, books differ on z or t. */
export const criticalDf: Source = (question) => {
  const isZ = question.says('z|proportion') || question.has('sigma');
  const isT = question.says('t; SD BE unknown|NOT; unknown SD') || question.has('df');
  if (isZ === isT) return isZ || question.has('size') ? undefined : df(question);
  if (isZ) return { from: stated(question, 'size') };
  return question.has('size', 'df') ? df(question) : undefined;
};
