import type { Unit } from '../input/fields.ts';
import { DEFAULT_STYLE, formatFor } from '../input/format.ts';
import { readNumber } from '../input/read-number.ts';
import { Decimal } from '../math/decimal.ts';

const CLOSE_SHARE = 0.05;

/** Sets a guess beside the answer, a dot-decimal string. A guess is never marked wrong. */
export function judgeGuess(
  text: string,
  answer: string,
  unit: Unit,
  locale: string,
): { ok: true; isClose: boolean; message: string } | { ok: false; message: string } {
  const reading = readNumber(text, { locale });
  if (!reading.ok) return reading;
  const format = formatFor({ ...DEFAULT_STYLE, locale });
  const guess = new Decimal(reading.value).toSignificantDigits(15);
  const gap = guess.minus(answer);
  const shown = format.withUnit(answer, unit);
  if (gap.isZero()) return { ok: true, isClose: true, message: `Exactly right: ${shown}.` };

  const isClose = gap.abs().lte(new Decimal(answer).abs().times(CLOSE_SHARE));
  const places = Math.min(guess.decimalPlaces() > 0 ? reading.places : 0, 10);
  const side = `${isClose ? 'close, a little' : 'too'} ${gap.isNegative() ? 'low' : 'high'}`;
  const message = `Your guess of ${format.withUnit(guess.toFixed(places), unit)} is ${side}. The answer is ${shown}.`;
  return { ok: true, isClose, message };
}
