import { usualPlaces } from '../calculations/digits.ts';
import type { StepDefinition } from '../calculations/model.ts';
import type { Worked } from '../calculations/work.ts';
import type { Format } from '../input/format.ts';
import { MAX_EXPRESSION_LENGTH } from '../input/read-expression.ts';
import { type Expected, type Quantity, readQuantity } from '../input/read-quantity.ts';
import { type Decimal, isExactAt, placesForDigits, round } from '../math/decimal.ts';
import { doubtAbout } from './doubts.ts';
import { isNear, NEAR, OF_A_CRITICAL_VALUE, OF_A_NUMBER, type Wording, wordingsOf } from './wordings.ts';

/** A typed answer, in its step's unit. */
export interface Answer {
  value: Decimal;
  /** The decimals at which it is compared. A time in whole months has a fraction of a decimal more than 1. */
  places: number;
  /** For messages: the answer as it was read. */
  shown: string;
  /** Whether it was typed as a percentage, and so divided by 100. */
  isShare: boolean;
  /** Whether it was typed as a calculation, a fraction or a rate's decimal, so that its value is worth saying. */
  isWorkedOut: boolean;
  /** For a bound that was typed as "14 ± 1.7": those two numbers, each of which has been rounded. */
  parts?: { centre: Answer; margin: Answer };
}

/** Calculators and spreadsheets disagree beyond this, so further digits are neither asked for nor held against. */
const MOST_DIGITS = 10;
/** A calculation is marked at the site's precision, or at this where the exact value is a round number. */
const WORKED_OUT_DIGITS = 5;
const MOST_ZEROS = 30;
const PLUS_MINUS = /(^|[=≈]\s*)(±|\+\/?-) ?/;
const A_RISE = /^\+|\b(gain|increase|profit)/i;
const POINTS = /\bpoints?\b/i;
const TWO_FORMS = /^(.+?),? (?:\(?(?:or|i\.e\.),? |\()(.+?)\)?\.?$/i;

const isMeasured = (step: StepDefinition, { calculation }: Worked): boolean =>
  !!calculation.hasDataUnits && step.unit === 'number' && step.role !== 'critical' && !step.restates;

export function expectedFor(step: StepDefinition, worked: Worked, locale: string | undefined): Expected {
  const { values } = worked;
  const { unit, noun, perYear } = step;
  const schedule =
    typeof perYear === 'string'
      ? values.has(perYear)
        ? values.value(perYear).toNumber()
        : undefined
      : perYear;
  return {
    unit,
    subject: `The ${noun}`,
    locale,
    hasDataUnits: isMeasured(step, worked),
    perYear: schedule,
    // Where the time is given, saying it again is no count of its periods.
    isDuration: !worked.calculation.fields.some((field) => field.type === 'number' && field.unit === 'years'),
  };
}

/** The powers of ten by which what was typed may be meant to move. */
function shiftsFor(quantity: Quantity, step: StepDefinition, worked: Worked): number[] {
  const { value, isPercent, power, places } = quantity;
  // 81% is the proportion 0.81, but data may themselves be in percent, or in millions.
  if (isMeasured(step, worked)) return [0, isPercent ? -2 : -power];
  // (1 + 0.09/12)^12 − 1 and 0.0938 are each a rate, though nobody has multiplied it by 100 yet.
  if (step.unit === 'percent' && !isPercent) {
    const size = worked.values.value(step.id).abs();
    if (places === undefined || isNear(value.abs().times(100), size)) return [0, 2];
  }
  return [isPercent && step.unit === 'number' ? -2 : 0];
}

/** Puts a quantity into a step's own terms. */
export function answerFrom(
  quantity: Quantity,
  step: StepDefinition,
  worked: Worked,
  format: Format,
  mayBeALoss = true,
): Answer {
  const exact = worked.values.value(step.id);
  const usual = usualPlaces(step, worked);
  const missBy = (shift: number): Decimal =>
    quantity.value.times(`1e${shift}`).abs().minus(exact.abs()).abs();
  const shift = shiftsFor(quantity, step, worked).reduce((best, next) =>
    missBy(next).lt(missBy(best)) ? next : best,
  );
  const signed = quantity.value.times(`1e${shift}`);
  // "It lost 4,000" and "it depreciates at 0.15" are as right as −4,000 and −0.15.
  const isSizeOfLoss =
    mayBeALoss && worked.calculation.track === 'finance' && exact.lt(0) && isNear(signed.neg(), exact);
  const value = isSizeOfLoss ? signed.neg() : signed;

  const isRound = isExactAt(exact, usual) && step.unit !== 'money';
  const ofCalculation = isRound ? Math.max(usual, placesForDigits(exact, WORKED_OUT_DIGITS)) : usual;
  const typed = quantity.places === undefined ? ofCalculation : quantity.places - shift;
  const places = Math.min(typed, Math.max(usual, MOST_DIGITS - 1 - value.e));
  const isShare = quantity.isPercent && shift === -2;
  return {
    value,
    places,
    shown: isShare ? show(value.times(100), places - 2, 'percent') : show(value, places, step.unit),
    isShare,
    isWorkedOut: quantity.places === undefined || shift > 0,
  };

  function show(number: Decimal, places: number, unit: StepDefinition['unit']): string {
    if (Math.abs(number.e) > MOST_ZEROS) return number.toSignificantDigits(MOST_DIGITS).toExponential();
    const decimals = Math.max(0, Math.ceil(places));
    const hasOwnDigits = (quantity.places !== undefined && Number.isInteger(places)) || unit === 'money';
    return format.withUnit(
      hasOwnDigits ? round(number, decimals).toFixed(decimals) : round(number, decimals).toFixed(),
      unit,
    );
  }
}

/** "0.0824 or 8.24%" and "45% (0.45)" are each one answer, where the two agree. The percentage stands for both. */
function saidBothWays(text: string, expected: Expected): Quantity | undefined {
  if (text.length > MAX_EXPRESSION_LENGTH) return undefined;
  const forms = (TWO_FORMS.exec(text)?.slice(1) ?? []).map((form) => readQuantity(form, expected));
  const [share, decimal] = [true, false].map((isPercent) =>
    forms.find((form): form is Quantity => typeof form === 'object' && form.isPercent === isPercent),
  );
  if (!share || !decimal) return undefined;
  const places = Math.min(share.places ?? MOST_DIGITS, (decimal.places ?? MOST_DIGITS) - 2);
  return round(decimal.value.times(100), Math.max(0, places)).eq(round(share.value, Math.max(0, places)))
    ? share
    : undefined;
}

export const mirrored = (quantity: Quantity): Quantity => ({ ...quantity, value: quantity.value.neg() });

/** Each answer, or why it cannot be read, by the id of its step. */
export type Readings = Map<string, Answer | string>;

/** How far some readings are from their steps' values, in all. */
export function missOf(readings: Readings, { values }: Worked): number {
  return [...readings].reduce(
    (sum, [id, reading]) =>
      sum + (typeof reading === 'object' ? reading.value.minus(values.value(id)).abs().toNumber() : Infinity),
    0,
  );
}

/** The first of several ways to read a text, unless another is nearer, and is all but right or mends its sign. */
export function likeliest([first = new Map(), ...others]: readonly Readings[], worked: Worked): Readings {
  const size = [...first.keys()].reduce((sum, id) => sum + worked.values.value(id).abs().toNumber(), 0);
  const miss = (readings: Readings): number => missOf(readings, worked);
  const hasSign = (readings: Readings, isRight: boolean): boolean =>
    [...readings].every(
      ([id, reading]) =>
        typeof reading === 'object' &&
        (reading.value.isNeg() === worked.values.value(id).isNeg()) === isRight,
    );
  return others
    .filter((other) => miss(other) <= NEAR * size || (hasSign(first, false) && hasSign(other, true)))
    .reduce((best, other) => (miss(other) < miss(best) ? other : best), first);
}

function readWording(
  { text, isMirrored }: Wording,
  expected: Expected,
  step: StepDefinition,
  worked: Worked,
  format: Format,
): Answer | string {
  const goesEitherWay = step.role === 'margin' || step.role === 'critical';
  const read =
    saidBothWays(text, expected) ??
    readQuantity(goesEitherWay ? text.replace(PLUS_MINUS, '$1') : text, expected);
  if (typeof read === 'string') return read;
  const quantity = isMirrored ? mirrored(read) : read;
  // "4 points" is how a poll's margin of 0.04 is spoken.
  const isShare = step.unit === 'number' && worked.values.value(step.id).abs().lt(1);
  const isPercent = quantity.isPercent || (isShare && POINTS.test(text) && quantity.value.abs().gte(1));
  const answer = answerFrom({ ...quantity, isPercent }, step, worked, format, !A_RISE.test(text));
  // "14 years 10 months" is clearer as it was typed than as 14.83 years.
  const shown = Number.isInteger(answer.places) ? answer.shown : `“${text}”`;
  return doubtAbout(quantity, step, worked) ?? { ...answer, shown };
}

/** Reads what was typed for a step, or says why it cannot. */
export function readAnswer(
  typed: unknown,
  step: StepDefinition,
  worked: Worked,
  format: Format,
): Answer | string {
  const isNumber = typeof typed === 'number';
  if (!isNumber && typeof typed !== 'string') return 'Type a number.';
  const expected = expectedFor(step, worked, isNumber ? undefined : format.locale);
  const rewritings = step.role === 'critical' ? OF_A_CRITICAL_VALUE : OF_A_NUMBER;
  const readings = wordingsOf(String(typed), rewritings, worked).map(
    (wording): Readings => new Map([[step.id, readWording(wording, expected, step, worked, format)]]),
  );
  return likeliest(readings, worked).get(step.id) ?? 'Type a number.';
}
