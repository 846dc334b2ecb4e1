import type { Fact, Question, Test } from '../model.ts';
import { is } from '../cues.ts';

// Whole numbers often have no cue, so a reading of them has to be plausible as well as whole.

/** With fewer points than this, a sample size is only likely. */
const SURE_SIZE = 8;
const UNCUED_SIZE = 4;
const UNCUED_ASIDE = 3;
/** A sample of up to a tenth of its population needs no correction, so the population's size does not matter. */
export const LEAST_WHOLE = 10;

/** "140 walk, 180 cycle and 80 ride" gives only parts. */
const ONE_OF_SEVERAL = '@ … ,+COUNT … and+COUNT; COUNT … ,+@ … and+COUNT; COUNT … ,+COUNT … and+@';

/** Whether a count can be part of a sample. "60 agreed and 40 refused" gives two parts, and no whole. */
const holds = (whole: Fact, part: Fact): boolean =>
  part.value.lte(whole.value) &&
  (whole.points > UNCUED_SIZE || !whole.reads(ONE_OF_SEVERAL)) &&
  (whole.points > SURE_SIZE || !whole.reads('AND+@+PAST|do|does+NOT; AND+@+NOT')) &&
  (whole.points > UNCUED_SIZE || !part.reads('AND+@; AND+only+@') || part.reads('@+of|had|have')) &&
  (!part.reads('and+@+PLURAL+.|,|from|in') || part.reads('@+successes|heads'));

/** The whole numbers that were passed over with no cue for that, and that could have been a size or a count. */
const passedOver = (question: Question): Fact[] =>
  question
    .all('described')
    .filter((fact) => fact.points <= UNCUED_ASIDE && fact.reads('@SEVERAL') && !fact.reads('@SCENE'))
    .filter(({ value }) =>
      question.all('size').every((size) => !size.value.eq(value) && size.value.times(LEAST_WHOLE).gt(value)),
    );

export const isSizeClear: Test = (question) =>
  question.has('data') ||
  passedOver(question).length === 0 ||
  question.all('size').every(({ points }) => points >= SURE_SIZE);

/** A number that was passed over may be the real sample, if the count is "of these" or the request names its things. */
export const isCountClear: Test = (question) => {
  const { words } = question;
  const isNamed = ({ at }: Fact): boolean =>
    words.some((word) => is(word, 'ASKED') && word.text === words[at + 1]?.text && is(word, 'PLURAL'));
  return (
    question.all('count').every((count) => question.all('size').every((whole) => holds(whole, count))) &&
    !passedOver(question).some((fact) => isNamed(fact) || question.says('of+these|those+,+COUNT'))
  );
};
