import { Decimal } from '../../math/decimal.ts';
import type { Fact, Question } from '../model.ts';
import { recast } from '../question.ts';
import { inMeasureOfSpread } from './measures.ts';

const OF_A_SAMPLE = `sample's BE @; sample|their|observed|estimated|unbiased+SD|VARIANCE … @;
  sample+MEAN+and+SD|VARIANCE … @; s+BE @; unbiased … @; estimate+of|for SD|VARIANCE … @;
  SD|VARIANCE ~ of|for|in|from+THE sample|data … @; estimated+from … @`;
const OF_A_POPULATION = `KNOWN SD|VARIANCE … @; sigma … @;
  SD|VARIANCE ~ population|distribution|known|assumed … @; SD|VARIANCE ~ all+WORD … @;
  distribution|population|distributed+with|having|whose SD|VARIANCE @; distributed+,+with SD|VARIANCE @;
  whose+errors+have SD @; take SD|VARIANCE to+be @; assume SD|VARIANCE … @; unknown|mu ~ and SD|VARIANCE @;
  unknown+MEAN+and SD|VARIANCE @`;
const LEAST_IN_FULL = 1000;
const MEASURED = ['mean', 'sd', 'sigma', 'se', 'margin', 'width', 'estimate', 'from', 'to', 'data'];

/** A spread is whose it is said to be. Failing that, one that is stated apart from the sample is not the sample's. */
function isKnown(spread: Fact, question: Question): boolean {
  if (spread.reads(OF_A_SAMPLE) && !spread.reads('true|known+SD|VARIANCE @')) return false;
  if (spread.reads(OF_A_POPULATION) && !spread.reads('@ and MEAN VALUE')) return true;
  const sample = question.all('size', 'mean', 'total', 'data');
  const speaksOfIt = spread.reads('sample|these … @; @ … sample');
  // Data that are still to come have no summary yet.
  const isBeforeData = question.all('data').some((list) => list.sentence > spread.sentence);
  if (isBeforeData && !question.has('mean') && !speaksOfIt) return true;
  const comesFirst =
    sample.every((fact) => fact.start > spread.start) &&
    !spread.reads('sample … @; PAST SD|VARIANCE @; PAST @');
  if (sample.some((fact) => fact.sentence === spread.sentence))
    return comesFirst && spread.reads('@ … sample|if');
  return comesFirst || (spread.reads('ELSEWHERE … @; @ … ELSEWHERE') && !speaksOfIt);
}

/** Every spread as a standard deviation: `sigma` for a population's, and `sd` for a sample's. */
function asDeviation(fact: Fact, question: Question): Fact {
  if (fact.role !== 'sd' && fact.role !== 'variance') return fact;
  const role = isKnown(fact, question) ? 'sigma' : 'sd';
  // A round figure may agree with the data by chance, and yet be the population's.
  const isOfData = fact.reads(OF_A_SAMPLE) || question.has('mean') || fact.value.precision() > 2;
  if (fact.value.isNegative() || (role === 'sd' && question.has('data') && !isOfData))
    return { ...fact, role: 'stray' };
  const assumption = 'The question gives a variance, and the standard deviation is its square root.';
  return fact.role === 'sd' ? { ...fact, role } : { ...fact, role, value: fact.value.sqrt(), assumption };
}

/** "Note: Σx = 8,287" beside the data themselves only saves adding them up. */
function besideData(fact: Fact, question: Question): Fact {
  const power = { total: 1, squares: 2 }[fact.role];
  const isTheirSum = ({ items = [] }: Fact): boolean =>
    Decimal.sum(0, ...items.map((item) => item.pow(power ?? 1))).eq(fact.value);
  return power && question.all('data').some(isTheirSum) ? { ...fact, role: 'described' } : fact;
}

/** Σx gives a mean, and Σx² or Σ(x − x̄)² a standard deviation. The nth of each goes with the nth sample. */
function fromSums(fact: Fact, question: Question): Fact {
  const place = question.all(fact.role).indexOf(fact);
  const nth = (role: string): Fact['value'] | undefined => question.all(role)[place]?.value;
  const [size, mean] = [nth('size'), nth('mean')];
  if (!size?.gt(1)) return fact;
  if (fact.role === 'total') {
    const assumption = 'The mean is the total divided by the sample size.';
    return mean ? fact : { ...fact, role: 'mean', value: fact.value.div(size), assumption };
  }
  const total = nth('total') ?? mean?.times(size);
  const correction = { deviations: 0, squares: total?.pow(2).div(size) }[fact.role];
  if (correction === undefined || fact.value.lt(correction)) return fact;
  const value = fact.value.minus(correction).div(size.minus(1)).sqrt();
  const assumption = 'The standard deviation comes from the sum of squares, with n − 1 as the divisor.';
  return { ...fact, role: 'sd', value, assumption };
}

/** Measures that are all given in millions are answered in millions. A small one beside them is in doubt. */
function inOneScale(fact: Fact, question: Question): Fact {
  const measured = question.all(...MEASURED);
  const scale = measured.find((each) => each.scale)?.scale;
  if (!scale || !measured.includes(fact)) return fact;
  if (measured.some((each) => each.scale?.times !== scale.times))
    return fact.scale || fact.value.abs().gte(LEAST_IN_FULL) ? fact : { ...fact, role: 'stray' };
  return {
    ...fact,
    value: fact.value.div(scale.times),
    ...(fact.items && { items: fact.items.map((item) => item.div(scale.times)) }),
    assumption: `The figures are in ${scale.word}s, and so is the answer.`,
  };
}

/** The question with its figures as the calculations take them. Each conversion relies on those before it. */
export const withFiguresConverted = (question: Question): Question =>
  [asDeviation, besideData, fromSums, inOneScale, inMeasureOfSpread].reduce(
    (so, convert) =>
      recast(
        so,
        so.facts.map((fact) => convert(fact, so)),
        so.wants,
      ),
    question,
  );
