import type { Unit } from './fields.ts';

/** What a word after a number does to it. */
export type Word =
  | { type: 'scale'; power: number }
  | { type: 'time'; perYear: number }
  | { type: 'money'; power: number }
  | { type: 'percent' }
  | { type: 'loss' }
  | { type: 'measure'; text: string }
  /** Any other word, which may name what is measured or counted: "voters". */
  | { type: 'name'; text: string };

const PERIODS: readonly [names: string, adverbs: string, perYear: number][] = [
  ['years?|yrs?|y|annum', 'yearly|annually|annual|p[./]? ?a|p/y(?:ea)?r|apr|apy|aer|ear', 1],
  ['half-? ?years?', 'half-? ?yearly|semi-? ?annually', 2],
  ['quarters?|qtrs?', 'quarterly', 4],
  ['months?|mos?|mths?|mnths?|m', 'monthly|p[./]? ?m|p/month|pcm', 12],
  ['fortnights?', 'fortnightly|bi-?weekly', 26],
  ['weeks?|wks?', 'weekly|pw', 52],
  ['days?|d', 'daily', 365],
];

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'i');

const WORDS: readonly [RegExp, Word][] = [
  [whole('k|thousands?|grand'), { type: 'scale', power: 3 }],
  [whole('lakhs?|lacs?'), { type: 'scale', power: 5 }],
  [whole('millions?|mil|mn'), { type: 'scale', power: 6 }],
  [whole('crores?|cr'), { type: 'scale', power: 7 }],
  [whole('billions?|bn'), { type: 'scale', power: 9 }],
  [whole('trillions?'), { type: 'scale', power: 12 }],
  [whole('%|percent|percentage|pct|pp'), { type: 'percent' }],
  [
    whole('dollars?|bucks|euros?|pounds?|quid|rupees?|rands?|yen|pesos?|naira|shillings?'),
    { type: 'money', power: 0 },
  ],
  [whole('loss|lost|decrease|decline|depreciation|fall|drop'), { type: 'loss' }],
  [whole('cents?|pence|paise|¢'), { type: 'money', power: -2 }],
  ...PERIODS.map(([names, , perYear]): [RegExp, Word] => [whole(names), { type: 'time', perYear }]),
];

/** Letters that mean one thing after a sum of money, and another after a time or a measurement. */
const AFTER_MONEY: readonly [RegExp, Word][] = [
  [whole('m'), { type: 'scale', power: 6 }],
  [whole('b'), { type: 'scale', power: 9 }],
  [whole('l'), { type: 'scale', power: 5 }],
  [whole('c|p'), { type: 'money', power: -2 }],
];

/** Words that change nothing. Any other could, as "less" or "twice" does, so it is never passed over. */
const SMALL_WORDS = whole(
  'about|approx|approximately|around|roughly|nearly|almost|exactly|only|just|ish|circa|ca|so|or|ans|answer|i|got|get|think|it|' +
    'the|a|an|of|in|all|each|total|altogether|after|takes?|interest|profit|gain(ed)?|increase|earned|paid|owed|due|saved|needed|rounded|' +
    's?he|they|we|you|will|would|earns?|pays?|owes?|worth|amount|value|with|account|balance|nominal|effective|simple|compound|rate|time|points?|periods?|payments?|deposits?|instal+ments?|df|compounding|times|~',
);

const MEASURES = whole(
  '[kcm]?(g|l|m|grams?|lit(re|er)s?|met(re|er)s?)|lbs?|oz|inch(es)?|feet|miles?|mph|°[cf]?|degrees',
);

/** What a word means after a number in `unit`. Nothing for a word that can be passed over. */
export function meaningOf(text: string, unit: Unit): Word | undefined {
  const known = [...(unit === 'money' ? AFTER_MONEY : []), ...WORDS].find(([pattern]) => pattern.test(text));
  if (known || SMALL_WORDS.test(text)) return known?.[1];
  return { type: MEASURES.test(text) ? 'measure' : 'name', text };
}

const OFTEN = PERIODS.map(([names, adverbs, perYear]) => ({
  pattern: new RegExp(
    String.raw`(?:(?:\b(?:per|an?|each|every) |/ ?)(?:${names})|(?<![\p{L}-])(?:${adverbs}))(?!\p{L})\.?`,
    'iu',
  ),
  perYear,
}));

/** Takes "per month" or "p.a." out of a text, and says how many such periods make a year. */
export function splitPeriod(text: string): { rest: string; perYear?: number } {
  const often = OFTEN.find(({ pattern }) => pattern.test(text));
  return often ? { rest: text.replace(often.pattern, ' ').trim(), perYear: often.perYear } : { rest: text };
}

const REMARKS = [
  /\([^()]*(nearest|d\.? ?p\b|s\.? ?f\b|sig|decimal|round|approx)[^()]*\)/i,
  /,? (rounded |correct )?to (the nearest|\w+ ?(d\.? ?p|s\.? ?f|sig|decimal)).*/i,
  /,? (compounded|convertible) [\p{L} -]+/iu,
  /,? (per|each|every) (period|payment|deposit)\b/i,
  /(?<=\d.*) (after|in|over|for) [\d.]+ (years?|months?)\b/i,
  /(?<=\d.*) (after|following|from) (the )?(loss|decrease|decline|depreciation|fall|drop)\b/i,
  /(?<=\d.*) at the end( of [\d.]+ (years?|months?))?\b/i,
  /(?<=\d.*),? (rounded up|to double)\.?$/i,
  /(?<=\d) (full|whole|complete)(?= years?\b)/i,
  /\bdegrees of freedom\b/i,
  /(?<=\p{L}{2})\^[23]$/u,
  /(?<=\S) ?[.!?]+$/,
];

/** As in "7.76% (APY)" or "30 (months)". */
const WORDS_IN_BRACKETS = /(?<=\d.*) ?\((\p{L}[\p{L}. ]{2,})\)$/u;

/**
 * Whether words in brackets are the number's unit. In "(grand total)" or "(weight loss)" they only describe it, and
 * applying them would spoil a right answer, so their brackets stay and the answer is asked for again.
 */
function areAUnit(inside: string): boolean {
  const words = inside.split(/[ .]+/).filter(Boolean);
  return words.every((text) => {
    const word = meaningOf(text, 'money');
    const rescales = word && (word.type === 'percent' || ('power' in word && word.power !== 0));
    return word?.type !== 'loss' && (!rescales || words.length === 1);
  });
}

/** A text without what is said about its number: how it was rounded or compounded, when it is reached, and the full stop. */
export function withoutRemarks(text: string): string {
  return REMARKS.reduce((rest, remark) => rest.replace(remark, '').trim(), text)
    .replace(WORDS_IN_BRACKETS, (all, inside: string) => (areAUnit(inside) ? ` ${inside}` : all))
    .replace(/per cent\b/gi, 'percent');
}
