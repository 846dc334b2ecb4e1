import { Decimal } from '../math/decimal.ts';
import type { Sample } from '../math/sample.ts';
import type { Field, ListField, NumberField } from './fields.ts';
import { decimalMarkOf, type Format } from './format.ts';
import type { InputValue } from './read-inputs.ts';
import { readNumber } from './read-number.ts';

/** How many of the unit that a time is typed in make a year. */
export type PerYear = 1 | 12 | 365;

/** What one form control holds. */
export interface Entry {
  text: string;
  /** Typed text follows the reader's locale. Any other, from a link or a slider, is in dot-decimal form. */
  isTyped?: boolean;
  perYear?: PerYear;
  /** Raw data as they were typed or picked, and the sample that was read from them. */
  source?: string | Blob;
  sample?: Sample;
  /** Why there is no such data yet. */
  fault?: string;
}

export interface Reading {
  input: InputValue;
  error?: string;
  /** How an ambiguous or unusual spelling was read. */
  readAs?: string;
}

/** The entry for an input in dot-decimal form. A time of "18/12" becomes 18 months. */
export function entryFor(field: Field, text: string): Entry {
  const time = field.type === 'number' && field.unit === 'years' ? /^([\d.]+)\/(12|365)$/.exec(text) : null;
  return time?.[1] ? { text: time[1], perYear: Number(time[2]) as PerYear } : { text };
}

/** The text that a control shows. */
export function textOf(entry: Entry, format: Format): string {
  const isDotDecimal = !entry.isTyped && /^[-+\d\s./e]*$/i.test(entry.text);
  return isDotDecimal ? entry.text.replaceAll('.', decimalMarkOf(format)) : entry.text;
}

/** `typed` months or days, in years. */
function inYears(typed: string, perYear: PerYear = 1): string {
  const [top = '', bottom] = typed.split('/');
  if (perYear === 1 || top.trim() === '') return typed;
  return `${top}/${bottom === undefined ? perYear : Number(bottom) * perYear}`;
}

function readTyped(
  field: NumberField | ListField,
  text: string,
  format: Format,
): Reading & { input: string } {
  const number = readNumber(text, { locale: format.locale });
  if (!number.ok) return { input: text, error: number.message };
  if (number.percentSign && field.unit !== 'percent') {
    return { input: text, error: `${field.label} is not a percentage, so leave out the % sign.` };
  }
  if (number.currencySign && field.unit !== 'money' && field.unit !== 'number') {
    return { input: text, error: `${field.label} is not an amount of money, so leave out the currency.` };
  }
  // Grouping would bring the same doubt back, so the reading is shown without it.
  const plain = textOf({ text: new Decimal(number.value).toSignificantDigits(12).toFixed() }, format);
  const isWorthEchoing = number.ambiguous || number.fraction !== undefined;
  return { input: number.fraction ?? number.value, ...(isWorthEchoing && { readAs: plain }) };
}

function readList(field: ListField, text: string, format: Format): Reading {
  // A comma separates only before a space or among several, since "4,5" may be one number.
  const items = text
    .replace(/\s+%/g, '%')
    .split(/,?\s+|;|,$/)
    .flatMap((item) => (/,.*,|\..*,|,.*\./.test(item) ? item.split(',') : item))
    .filter(Boolean);
  const readings = items.slice(0, field.maxLength + 1).map((item) => readTyped(field, item, format));
  const faulty = readings.findIndex(({ error }) => error);
  if (faulty >= 0) return { input: text, error: `Value ${faulty + 1}: ${readings[faulty]?.error}` };
  const input = readings.map((reading) => reading.input).join(' ');
  return {
    input,
    ...(/\d,\d/.test(text) && { readAs: textOf({ text: input }, format).replaceAll(' ', '; ') }),
  };
}

/** Turns what a control holds into an input for a calculation, which goes on to check its range. */
export function readEntry(field: Field, entry: Entry, format: Format): Reading {
  if (entry.fault) return { input: '', error: entry.fault };
  if (entry.sample) return { input: entry.sample };
  if (!entry.isTyped || entry.text.trim() === '') return { input: inYears(entry.text, entry.perYear) };
  if (field.type === 'list') return readList(field, entry.text, format);
  if (field.type !== 'number') return { input: entry.text };
  const reading = readTyped(field, entry.text, format);
  return { ...reading, input: inYears(reading.input, entry.perYear) };
}

const LARGEST_FRACTION_SLIP = 0.25;

/** The percentage that was probably meant, if this one looks like a fraction: 5 for a rate of 0.05. */
export function likelyPercent(field: NumberField, input: InputValue): string | undefined {
  if (!field.asksIfFraction || typeof input !== 'string' || !/^-?0?\.\d+$/.test(input)) return undefined;
  const value = new Decimal(input);
  // A rate of 0.5% is common enough, but a level of 0.95% is not.
  const limit = (field.slider?.min ?? 0) >= 50 ? 1 : LARGEST_FRACTION_SLIP;
  return !value.isZero() && value.abs().lt(limit) ? value.times(100).toFixed() : undefined;
}
