import { type Measure, measureNamed } from '../../input/measures.ts';
import { Decimal } from '../../math/decimal.ts';
import type { Fact, Question } from '../model.ts';

const sizeOf = (measure = ''): Measure | undefined => measureNamed(measure === 'money' ? 'dollars' : measure);

/** A sample size has no unit, so its margin may be put in the measure of the standard deviation. */
export function inMeasureOfSpread(fact: Fact, question: Question): Fact {
  const measure = question.all('sd', 'sigma')[0]?.measure;
  const [own, wanted] = [sizeOf(fact.measure), sizeOf(measure)];
  const isToConvert = question.seeks('size') && ['margin', 'width'].includes(fact.role) && own !== wanted;
  if (!isToConvert || !own || own.sizes !== wanted?.sizes) return fact;
  const value = new Decimal(own.size).times(fact.value).div(wanted.size);
  return { ...fact, value, measure, assumption: 'The margin is put in the units of the standard deviation.' };
}
