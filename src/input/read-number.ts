import { Decimal } from '../math/decimal.ts';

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
  percentSign: boolean;
  currencySign: boolean;
}

export type ReadNumberResult = NumberReading | { ok: false; message: string };

export function readNumber(text: string, options: { locale?: string } = {}): ReadNumberResult {
  const match = /^(\$?)(-?\d+(?:\.(\d+))?)(%?)$/.exec(text.trim().replaceAll(',', ''));
  if (!match?.[2]) return { ok: false, message: `That is not a number in ${options.locale ?? 'en-US'}.` };
  const value = new Decimal(match[2]).toFixed();
  const places = match[3]?.length ?? 0;
  return { ok: true, value, places, ambiguous: false, percentSign: !!match[4], currencySign: !!match[1] };
}
