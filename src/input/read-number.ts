import { Decimal } from '../math/decimal.ts';
import { formatFor, validLocale } from './format.ts';
import { normalise, splitSigns } from './number-signs.ts';

export const MAX_NUMBER_LENGTH = 100;
const MAX_EXPONENT = 308;

export interface NumberReading {
  ok: true;
  /** Plain dot-decimal form. */
  value: string;
  /** Set when a fraction or mixed number was typed: "7/12", in whole numbers. */
  fraction?: string;
  /** The decimal places typed, trailing zeros included: 2 for "1.50", 3 for "1e-3", −2 for "1.5e3". */
  places: number;
  /** Whether the text has a second meaning in another locale, as "16,000" has. */
  ambiguous: boolean;
  /** The mark that was read as the decimal point, or that the grouping leaves for it. */
  decimalMark?: '.' | ',';
  percentSign: boolean;
  currencySign: boolean;
}

export type ReadNumberResult = NumberReading | { ok: false; message: string };

type Magnitude = Omit<NumberReading, 'ok' | 'percentSign' | 'currencySign'>;

const THOUSANDS = /^[1-9]\d{0,2}(_\d{3})+$/;
const LAKHS = /^[1-9]\d?(_\d\d)+_\d{3}$/;
const TWO_MEANINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;

const groupingMarks = new Map<unknown, string>();

/** The mark that groups thousands in "16,000" or "16.000". Where spaces do that job, neither does. */
function groupingMark(locale: unknown): string {
  let mark = groupingMarks.get(locale);
  if (mark === undefined) {
    const specimen = formatFor({ locale: validLocale(locale) ?? 'en-US', currency: '' }).digits('10000.5');
    mark = specimen.endsWith('.5') ? ',' : specimen.charAt(2);
    groupingMarks.set(locale, mark);
  }
  return mark;
}

function whyUnreadable(digits: string): string {
  if (!/\d/.test(digits)) return 'That has no digits. Type a number, such as 1500 or 7.5.';
  if (/^[\d., ]+(k|m|bn?|lakhs?|crores?|thousand|million|billion)$/i.test(digits)) {
    return 'Write the number out in full, such as 5000 for 5k.';
  }
  if (/[*×÷^=²³]|[\d)] ?[-+]/.test(digits)) return 'Type one number, not a calculation or a range.';
  if (/^[-+]/.test(digits)) return 'That has more than one plus or minus sign.';
  const stray = /[^\d.,' ]+/u.exec(digits)?.[0] ?? digits;
  return `“${stray.slice(0, 20)}” is not part of a number. Type the number alone.`;
}

function readFraction(digits: string): Magnitude | string {
  const [, whole, top, bottom] = /^(?:(\d+)[ -])?(\d+) ?\/ ?(\d+)$/.exec(digits) ?? [];
  if (!top || !bottom) return 'Write a fraction in whole numbers, such as 7/12 or 1 1/2.';
  if (BigInt(bottom) === 0n) return 'A fraction cannot have 0 below the line.';
  if (whole && (BigInt(top) >= BigInt(bottom) || top.startsWith('0'))) {
    return 'In a mixed number, such as 1 1/2, the fraction must be less than 1.';
  }
  const numerator = BigInt(whole ?? 0) * BigInt(bottom) + BigInt(top);
  const value = new Decimal(String(numerator)).div(bottom);
  const fraction = `${numerator}/${BigInt(bottom)}`;
  return { value: value.toFixed(), fraction, places: value.decimalPlaces(), ambiguous: false };
}

function readDecimal(digits: string, locale: unknown): Magnitude | string {
  const [, body, exponent] = /^([\d.,' ]*\d[.,]?)(?: ?e([-+]?\d+))?$/i.exec(digits) ?? [];
  if (!body) return whyUnreadable(digits);
  if (Math.abs(Number(exponent ?? 0)) > MAX_EXPONENT) return `An exponent can be at most ${MAX_EXPONENT}.`;
  if (/[.,] /.test(body)) return 'That looks like more than one number. Type just one.';

  const ambiguous = exponent === undefined && TWO_MEANINGS.test(body);
  const lastMark = body.match(/[.,]/g)?.at(-1) as '.' | ',' | undefined;
  const isGrouping =
    !lastMark ||
    (ambiguous ? lastMark === groupingMark(locale) : body.indexOf(lastMark) < body.lastIndexOf(lastMark));
  const [whole = '', decimals = ''] = isGrouping ? [body] : body.split(lastMark);

  const separators = new Set(whole.match(/\D/g));
  const groups = whole.replace(/\D/g, '_');
  const isWellGrouped =
    separators.size === 0 || (separators.size === 1 && (THOUSANDS.test(groups) || LAKHS.test(groups)));
  if (!isWellGrouped || !/^(\d{3} )*\d*$/.test(decimals)) {
    if (separators.has(' '))
      return 'That looks like more than one number. Spaces may only separate groups of three digits.';
    return 'The separators are out of place. Use one decimal mark, and group thousands in threes or not at all.';
  }

  const fractionDigits = decimals.replaceAll(' ', '');
  const value = new Decimal(`0${whole.replace(/\D/g, '')}.${fractionDigits}0e${exponent ?? 0}`).toFixed();
  const decimalMark = lastMark && isGrouping ? ({ '.': ',', ',': '.' } as const)[lastMark] : lastMark;
  return {
    value,
    places: fractionDigits.length - Number(exponent ?? 0),
    ambiguous,
    ...(decimalMark && { decimalMark }),
  };
}

/**
 * Reads a number as people type or paste it. The locale matters only to a spelling with two meanings, such as
 * "16,000". A percent sign or a currency is reported, not applied: "7.5%" reads as 7.5.
 */
export function readNumber(text: string, options?: { locale?: string | undefined }): ReadNumberResult {
  const given: unknown = text;
  const typed = typeof given === 'number' || typeof given === 'string' ? String(given).trim() : '';
  if (typed === '') return { ok: false, message: 'Type a number.' };
  if (typed.length > MAX_NUMBER_LENGTH) {
    return { ok: false, message: `A number can have at most ${MAX_NUMBER_LENGTH} characters.` };
  }

  const { digits, isNegative, ...signs } = splitSigns(normalise(typed));
  if (signs.percentSign && signs.currencySign) {
    return { ok: false, message: 'That has both a currency and a percent sign. Use one or neither.' };
  }
  const locale = typeof given === 'number' ? undefined : options?.locale;
  const magnitude = /^[\d.,' -]+\/[\d.,' /-]*$/.test(digits)
    ? readFraction(digits)
    : readDecimal(digits, locale);
  if (typeof magnitude === 'string') return { ok: false, message: magnitude };

  const sign = isNegative && magnitude.value !== '0' ? '-' : '';
  const fraction = magnitude.fraction && { fraction: sign + magnitude.fraction };
  return { ok: true, ...magnitude, ...signs, ...fraction, value: sign + magnitude.value };
}

/** How an ambiguous spelling was read, with no mark that could itself be misread: "1125", or "a number between 1 and 2". */
export function beyondDoubt(value: string): string {
  const number = new Decimal(value);
  return number.isInteger()
    ? value
    : `a number between ${number.floor().toFixed()} and ${number.ceil().toFixed()}`;
}
