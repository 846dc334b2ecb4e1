import { Decimal, settle } from '../math/decimal.ts';
import type { Unit } from './fields.ts';
import { type Measure, measureNamed } from './measures.ts';
import { normalise } from './number-signs.ts';
import { meaningOf, splitPeriod, withoutRemarks, type Word } from './quantity-words.ts';
import {
  looksLikeExpression,
  lowerSuperscripts,
  MAX_EXPRESSION_LENGTH,
  readExpression,
} from './read-expression.ts';
import { readNumber } from './read-number.ts';

/** What a typed quantity should be. */
export interface Expected {
  unit: Unit;
  /** Starts a sentence: "The final amount". */
  subject: string;
  locale?: string | undefined;
  /** For a plain number: whether it is in the unit of someone's data, so that any unit may follow it. */
  hasDataUnits?: boolean | undefined;
  /** How many make a year of the periods that it counts, or that it is a rate or a sum for. */
  perYear?: number | undefined;
  /** For a count of periods: whether a time in other units will do, as "5 years 3 months" for 63 months. */
  isDuration?: boolean | undefined;
  daysInYear?: number | undefined;
}

/** A quantity in the unit expected. A percent sign is reported, not applied. */
export interface Quantity {
  value: Decimal;
  /** The same in whole numbers, where it was typed as a fraction, or in months or days: "63/12". */
  fraction?: string | undefined;
  /**
   * The last digit typed is worth 10 to the power minus this: 2 for "1.50", −4 for "2.44 million", and log 12 for a
   * time in whole months. A fraction or a calculation has no last digit.
   */
  places?: number | undefined;
  isPercent: boolean;
  /** The power of ten that a word such as "million" has brought. */
  power: number;
  /** Whether another locale would read its digits differently. */
  isAmbiguous: boolean;
  /** Whether the value is not the number on the page, as with "5k" or "2^3", and so is worth showing. */
  isConverted: boolean;
  /** For a measurement: the unit that was typed. "2 min 30 s" is in the first of its two. */
  measure?: Measure | undefined;
}

/** One number with the words that follow it. */
interface Term extends Omit<Quantity, 'isPercent' | 'power'> {
  words: Word[];
}

const LAST_WORD = /(?<![\p{L}°µ'/-])([\p{L}°µ][\p{L}°²³'/-]*|¢)\.?$/u;
const FIRST_WORD = /^(~|\p{L}+\.?(?= ))/u;
const TIMES_TEN = /^([^*x×^]*\d) ?[*x×·] ?10 ?\^ ?\(?([-+]?\d{1,3})\)?(?= ?%?$)/i;
// In "5 years and 3 months" a word stands between two numbers. In "2 x 3", "1e3" and "2 ln 3" that is no unit.
const BETWEEN_TERMS = /(?<=\d ?(?!(?:x|e|ln|log|exp|sqrt|rs?)(?!\p{L}))\p{L}+\.?)(?:,? and |,? ?)(?=\d)/iu;

/** What follows the last "=" or "is", without the small words before it. */
function withoutLeadIn(text: string, unit: Unit): string {
  const pieces = text
    .replace('>=', '≥')
    .split(
      /[=≈→]|(?<=\p{L}|\)) ?:|^\(?[a-h]\) |\b(?:is|are|was|be|have|has|it's|round(?:ed|s)? up to(?= \d))\b/iu,
    );
  let rest = (pieces.findLast((piece) => /\d/.test(piece)) ?? text).trim();
  for (let word; (word = FIRST_WORD.exec(rest)?.[0]) && !meaningOf(word.replace('.', ''), unit);) {
    rest = rest.slice(word.length).trim();
  }
  return rest
    .replace(/^(at least |\p{L} ?[≥>]|[×x*](?= ?\d))/iu, '')
    .replace(/^(minus|negative|(loss|decrease|fall|drop) of) /i, '-');
}

function readTerm(text: string, { unit, locale, hasDataUnits }: Expected): Term | string {
  const words: Word[] = [];
  let measure: Measure | undefined;
  let digits = text;
  for (;;) {
    const number = readNumber(lowerSuperscripts(digits).replace(TIMES_TEN, '$1e$2'), { locale });
    if (number.ok) {
      const { value, fraction, places, ambiguous, percentSign, currencySign } = number;
      if (percentSign) words.unshift({ type: 'percent' });
      if (currencySign) words.unshift({ type: 'money', power: 0 });
      const precision = fraction ? { fraction } : { places };
      return {
        value: new Decimal(value),
        ...precision,
        words,
        measure,
        isAmbiguous: ambiguous,
        isConverted: !!fraction,
      };
    }
    const last = /\d/.test(digits) ? LAST_WORD.exec(digits) : null;
    if (!last?.[1]) {
      if (!/\d/.test(digits) || !looksLikeExpression(lowerSuperscripts(digits))) return number.message;
      const value = readExpression(digits, locale);
      if (typeof value === 'string') return value;
      // Percent signs have made 0.5% × 12 into 0.06, which as a percentage is 6.
      const scaled = unit === 'percent' && digits.includes('%') ? value.times(100) : value;
      return { value: settle(scaled), words, isAmbiguous: false, isConverted: true };
    }
    const word = meaningOf(last[1], unit);
    if (word) words.unshift(word);
    if (unit === 'number' && hasDataUnits) measure = measureNamed(last[1]) ?? measure;
    digits = digits.slice(0, last.index).replace(/[ ,/]+$/, '');
  }
}

function unitFault(
  word: Word,
  { unit, subject, hasDataUnits, perYear, isDuration }: Expected,
): string | undefined {
  const isMeasured = unit === 'number' && hasDataUnits;
  if (word.type === 'scale' || word.type === 'loss' || isMeasured) return undefined;
  switch (word.type) {
    case 'percent':
      return unit === 'percent' || unit === 'number'
        ? undefined
        : `${subject} is not a percentage. Type it without the % sign.`;
    case 'money':
      return unit === 'money' || unit === 'number'
        ? undefined
        : `${subject} is not an amount of money. Type it without a currency.`;
    case 'time': {
      const countsPeriods = perYear !== undefined && (unit === 'count' || unit === 'number');
      if (unit === 'years' || (countsPeriods && (isDuration || word.perYear === perYear))) return undefined;
      if (unit === 'count' && perYear === undefined) return undefined;
      return countsPeriods ? `${subject} goes by periods of another length.` : `${subject} is not a time.`;
    }
    case 'measure':
    case 'name':
      return word.type === 'name' && unit === 'count' && perYear === undefined
        ? undefined
        : `“${word.text.slice(0, 20)}” is not a unit that fits here. Type the number alone.`;
  }
}

/** What one of a term's number is worth in the unit expected, as a fraction. */
function worthOf(
  { words, measure }: Term,
  expected: Expected,
  first?: Measure,
): [top: Decimal, bottom: number] {
  if (first && measure?.sizes === first.sizes && measure.size < first.size)
    return [new Decimal(measure.size), first.size];
  const { unit, perYear, daysInYear = 365 } = expected;
  // The first money word decides, so that £1.50p is not counted in pence.
  const money = unit === 'money' ? words.find((word) => word.type === 'money') : undefined;
  const scale = new Decimal(10).pow(
    words.reduce((power, word) => power + (word.type === 'scale' ? word.power : 0), money?.power ?? 0),
  );
  const time = words.find((word) => word.type === 'time');
  const wanted = unit === 'years' ? 1 : perYear;
  if (!time || !wanted || time.perYear === wanted) return [scale, 1];
  return [scale.times(wanted), time.perYear === 365 ? daysInYear : time.perYear];
}

/** Adds up terms such as "5 years" and "3 months". The last one sets the precision. */
function total(terms: readonly Term[], last: Term, expected: Expected): Quantity | string {
  const measure = terms[0]?.measure;
  const worths = terms
    .map((term) => worthOf(term, expected, measure))
    .map(([top, bottom]) => top.div(bottom));
  const parts = terms.map(({ value }, index) => value.times(worths[index] ?? NaN));
  const isTooMuch = (part: Decimal, index: number): boolean =>
    index > 0 && Decimal.max(part, worths[index] ?? 0).gte(worths[index - 1] ?? 0);
  if (
    terms.length > 1 &&
    (parts.some(isTooMuch) ||
      terms.some((term) => term.value.isNeg() || (term.words.length === 0 && !term.measure)))
  ) {
    return 'That looks like more than one number. Type just one.';
  }
  const [top, bottom] = worthOf(last, expected, measure);
  const size = Decimal.sum(...parts);
  const value = last.words.some(({ type }) => type === 'loss') ? size.abs().neg() : size;
  const above = settle(value.times(bottom));
  const isScaled = !top.eq(bottom);
  const inSmallUnits = bottom > 1 && above.decimalPlaces() < 10 ? `${above.toFixed()}/${bottom}` : undefined;
  return {
    value,
    fraction: isScaled ? inSmallUnits : last.fraction,
    places:
      last.places === undefined
        ? undefined
        : last.places - (bottom > 1 ? Math.log10(top.toNumber() / bottom) : top.e),
    power: bottom > 1 || expected.unit === 'count' ? 0 : top.e,
    isPercent: last.words.some(({ type }) => type === 'percent'),
    isAmbiguous: terms.some(({ isAmbiguous }) => isAmbiguous),
    isConverted: isScaled || last.isConverted,
    measure,
  };
}

/**
 * Reads a quantity as students write it: "about $1.5k.", "5 yrs 3 months", "6.25% p.a.", "A = 1000(1.05)^3". A word
 * that could change the number is applied or refused, never passed over. Gives the reason if it cannot be read.
 */
export function readQuantity(text: string, expected: Expected): Quantity | string {
  if (text.length > MAX_EXPRESSION_LENGTH)
    return `An answer or a calculation can have at most ${MAX_EXPRESSION_LENGTH} characters.`;
  const { unit, subject, hasDataUnits } = expected;
  const stated = withoutLeadIn(
    withoutRemarks(
      normalise(text)
        .replace(/ and a half\b/i, ' 1/2')
        .replace(/ out of /i, '/'),
    ),
    unit,
  );
  const { rest, perYear } = /\d/.test(stated) ? splitPeriod(stated) : { rest: stated, perYear: undefined };
  const wanted = expected.perYear ?? (unit === 'percent' ? 1 : undefined);
  if (perYear && wanted && perYear !== wanted && !hasDataUnits)
    return `${subject} is for a period of another length.`;

  const terms: Term[] = [];
  for (const part of rest.split(BETWEEN_TERMS)) {
    const term = readTerm(part, expected);
    if (typeof term === 'string') return term;
    const fault = term.words.map((word) => unitFault(word, expected)).find(Boolean);
    if (fault) return fault;
    terms.push(term);
  }
  const last = terms.at(-1);
  return last ? total(terms, last, expected) : 'Type a number.';
}
