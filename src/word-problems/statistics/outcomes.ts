import { is } from '../cues.ts';
import type { Fact, Question, Word } from '../model.ts';
import { recast } from '../question.ts';
import { comparesTwo, distinct } from './themes.ts';

/** Outcomes that shut one another out, with no "not" among them. */
const SIDES = [
  'men male boy, women female girl',
  'children, adult',
  'head heads, tail tails',
  'right, left',
  'up, down',
  'win won, lose lost loss',
  'own, rent',
  'rural, urban',
  'present attend attendance, absent',
  'positive, negative',
  'survive survival, mortality',
  'correct, error',
  'punctual time, delay overdue',
  'less fewer younger, older least',
  'red, blue, green, yellow, black, white',
].map((sides) => sides.split(', ').map((side) => side.split(' ')));
const STEM = 5;
/** A number with a greater lead in points is not to be passed over for another. */
const MOST_LEAD = 2;
/** A count may be what is left of another, describe those counted before, or be of some of them. */
const NESTED = 'rest|remaining|remainder|responded|responses|replied|returned';
const WITHIN_ANOTHER = 'with+@; of+these|those|whom|which @; of+these|those+,+@; @+of+these|those|whom|which';

/** The words after this place, up to the next clause or number. */
function clauseAfter({ words }: Question, at: number): readonly Word[] {
  const end = words.findIndex(
    (word, place) => place > at && is(word, '.', ',', 'AND', 'IF', 'VALUE', 'using'),
  );
  return words.slice(at + 1, end < 0 ? undefined : end);
}

/** The words that say what was counted: "27 of the 450 were absent", or "it lands heads 57 times". */
function outcomeCounted(question: Question, { at, reads }: Fact): readonly Word[] {
  const { words } = question;
  if (reads('@+times') || /times$/.test(words[at]?.text ?? '')) return words.slice(Math.max(0, at - 2), at);
  const isOfAWhole = reads('@+of+VALUE; @+of+THE+VALUE; @+out+of+VALUE');
  return clauseAfter(
    question,
    isOfAWhole ? words.findIndex((word, place) => place > at && is(word, 'VALUE')) : at,
  );
}

/** The words that say whose share is wanted: "…for the proportion of voters who agree". */
function outcomeAsked(question: Question): readonly Word[] {
  const isShare = (word: Word): boolean => is(word, 'SHARE', 'share', 'probability', 'rate');
  const { words } = question;
  const asked = words.findLastIndex((word) => isShare(word) && is(word, 'ASKED'));
  const at =
    [asked, words.findLastIndex(isShare), words.findLastIndex((word) => is(word, 'INTERVAL'))].find(
      (each) => each >= 0,
    ) ?? -1;
  return at < 0
    ? []
    : [...words.slice(at - 1, at).filter((word) => !is(word, 'THE')), ...clauseAfter(question, at)];
}

const has = (words: readonly Word[], ...names: string[]): boolean => words.some((word) => is(word, ...names));
const stemsIn = (words: readonly Word[]): string[] =>
  words
    .filter(
      (word) =>
        is(word, 'WORD') &&
        (is(word, 'CAPITAL') || !is(word, 'THE', 'BE', 'PAST', 'WHO', 'who', 'said', 'have', 'of', 'NOT')),
    )
    .map(({ text }) => text.toLowerCase().replace(/s$/, '').slice(0, STEM));

/** "70 were ripe and 30 were not", or "70 said yes and 30 said no": between them, the two are the whole. */
function areOpposites(question: Question, facts: readonly Fact[]): boolean {
  const [yes, no, third] = facts.map(({ at }) => clauseAfter(question, at));
  return (
    !!yes &&
    !!no &&
    !third &&
    !has(yes, 'NOT') &&
    has(no, 'NOT') &&
    stemsIn(no).every((stem) => stemsIn(yes).includes(stem)) &&
    yes.length > 1
  );
}

/** Of several results, such as "428 green and 152 yellow", keeps the only one whose own words are asked about. */
export function withOneOutcome(question: Question): Question {
  const [results, asked] = [question.all('count', 'proportion'), outcomeAsked(question)];
  const points = results.map((result) => result.points);
  const areAlternatives =
    distinct(results).length > 1 &&
    distinct(question.all('size')).length < 2 &&
    Math.max(...points) - Math.min(...points) <= MOST_LEAD &&
    !results.some(
      (result) =>
        result.reads('among|of+@') || question.all('size').some(({ value }) => value.lt(result.value)),
    );
  if (!areAlternatives || comparesTwo(question) || question.says(NESTED)) return question;
  const stemsOf = ({ at }: Fact): string[] => stemsIn(clauseAfter(question, at));
  const isNamed = (result: Fact, at: number): boolean => {
    if (areOpposites(question, results)) return (at === 1) === has(asked, 'NOT', 'BAD');
    const others = results.filter((other) => other !== result).flatMap(stemsOf);
    return stemsOf(result).some((stem) => stemsIn(asked).includes(stem) && !others.includes(stem));
  };
  const [named, rival] = results.filter(isNamed);
  if (!named || rival || named.reads(WITHIN_ANOTHER)) return question;
  const givesSize = areOpposites(question, question.all('count')) && !question.has('size');
  const assumption = 'The sample is the two counts together.';
  const other = (fact: Fact): Fact =>
    givesSize
      ? { ...fact, role: 'size', points: Infinity, value: fact.value.plus(named.value), assumption }
      : { ...fact, role: 'described' };
  const facts = question.facts.map((fact) => (fact !== named && results.includes(fact) ? other(fact) : fact));
  return recast(question, facts, question.wants);
}

/** "30 were late. Estimate the share that were not": the number given counts the other outcome. */
export function isOtherOutcome(question: Question, fact: Fact): boolean {
  const [said, asked] = [outcomeCounted(question, fact), outcomeAsked(question)];
  const sentence = question.words.filter((word) => word.sentence === fact.sentence && !is(word, 'ASKED'));
  const isCrossed = (one: string[] = [], other: string[] = []): boolean =>
    has(said, ...one) && !has(said, ...other) && has(asked, ...other) && !has(asked, ...one);
  if (SIDES.some((sides) => sides.some((one) => sides.some((other) => isCrossed(one, other))))) return true;
  const undoes = (some: readonly Word[], others: readonly Word[]): boolean =>
    some.some(({ text }) => text.startsWith('un') && others.some((word) => word.text === text.slice(2)));
  if (undoes(asked, said) !== undoes(said, asked)) return true;
  const [saidLetter, askedLetter] = [said.at(-1), asked.at(-1)].map(
    (word) => is(word, 'LETTER') && word?.text,
  );
  if (saidLetter && askedLetter && saidLetter !== askedLetter) return true;
  const rest = question.words.findIndex((word) => is(word, 'rest', 'remainder', 'others'));
  const ofTheRest =
    rest < 0 ? [] : stemsIn(clauseAfter(question, rest)).filter((stem) => !stemsIn(said).includes(stem));
  if (stemsIn(asked).some((stem) => ofTheRest.includes(stem))) return true;
  if (has(asked, 'NOT')) return !has(sentence, 'NOT');
  if (has(asked, 'BAD')) return !has(sentence, 'NOT', 'BAD');
  return (
    has(said, 'NOT', 'BAD') &&
    has(
      asked,
      'who',
      'that',
      'which',
      'accept',
      'good',
      'working',
      'pass',
      'success',
      'survival',
      'favour',
      'favor',
    ) &&
    !has(asked, 'this', 'so')
  );
}
