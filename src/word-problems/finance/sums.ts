import { Decimal } from '../../math/decimal.ts';
import type { Fact, Fill, Question, Source } from '../model.ts';
import { assumed, either, fill, given, stated } from '../sources.ts';
import { A_FALL } from './rates.ts';
import { isFalling } from './themes.ts';

const UNCUED = 2;

export const principal = given('principal');
export const target: Source = (question) =>
  question.says('this|that+BE+the+INTEREST+.') ? undefined : given('target')(question);
export const nothingAtFirst = assumed(0, 'The account starts empty.');

/** What is paid at once, as money. */
export const downPayment: Source = either(given('downPayment'), (question) => {
  const [[share], [price]] = [question.all('downShare'), question.all('principal')];
  const assumption = 'The down payment is that share of the price.';
  return share && price && fill(price.value.times(share.value).div(100), [share], assumption);
});

/** What the sum is multiplied by in all: 2 for "doubles", and 1.4 for "rises by 40%". */
function factorOf(question: Question, { role, unit, value }: Fact): Decimal {
  const part = value.div(unit === 'percent' ? 100 : 1);
  if (role === 'multiple') return part;
  return (isFalling(question) ? part.neg() : part).plus(1);
}

/** The sums at the start and at the end, where the question gives both, or one with the interest or a multiple. */
function bothSums(question: Question): [Fill, Fill] | undefined {
  const start = principal(question);
  const [first] = start?.from ?? [];
  const multiples = stated(question, 'multiple', 'change');
  const factor = multiples[0] && factorOf(question, multiples[0]);
  if (factor) {
    const one = { value: 1, from: [], assumption: 'The sum itself does not matter, so 1 stands for it.' };
    return [start ?? one, fill((first?.value ?? new Decimal(1)).times(factor), multiples)];
  }
  if (!start || !first) return undefined;
  const [interest] = question.all('interest');
  if (interest) {
    const assumption = 'The final amount is the starting sum plus the interest.';
    return [start, fill(first.value.plus(interest.value), [interest], assumption)];
  }
  const [loss] = question.all('loss');
  if (loss)
    return [
      start,
      fill(first.value.minus(loss.value), [loss], 'The final value is the starting one less the loss.'),
    ];
  const ends = stated(question, 'target');
  const [end] = ends;
  const isAlike = (end?.measure ?? first.measure) === (first.measure ?? end?.measure);
  // In "What makes 6,000 give 1,440?" only their sizes would put the later sum first, and it may be the interest.
  const isByChance = !!end && end.start < first.start && first.points <= UNCUED && end.points <= UNCUED;
  if (!end || isByChance || !isAlike || end.value.lt(first.value) !== isFalling(question)) return undefined;
  return [start, fill(end.value, ends, isFalling(question) ? A_FALL : undefined)];
}

export const startOfTwo: Source = (question) => bothSums(question)?.[0];
export const endOfTwo: Source = (question) => bothSums(question)?.[1];
