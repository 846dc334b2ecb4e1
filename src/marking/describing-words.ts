// Words that may change a number or only describe it. Which they do depends on data that the marker has not seen.
import type { StepDefinition } from '../calculations/model.ts';
import type { Worked } from '../calculations/work.ts';
import type { Quantity } from '../input/read-quantity.ts';
import type { Decimal } from '../math/decimal.ts';

const CHANGE = /\b(?:loss|lost|gain(?:ed)?|(?:in|de)crease|fall|drop|rise|decline|reduction)\b/;
/** Before a number, these say which bound it is: "lower 12.3", "less than 15.7". */
const COMPARISON =
  /(?<=\d.*(?<!\bor) \(?)(?:less|more|fewer|lower|higher|(?:short|long|fast|slow|light|small|tall)er|heavier)\b(?!.*\d| (?:bound|limit|end))/;
const DIRECTION = new RegExp(`${CHANGE.source}|${COMPARISON.source}`, 'gi');
/** An answer within this share of the exact value is taken to be aimed at it. */
const NEAR = 0.05;

export const isNear = (value: Decimal, exact: Decimal): boolean =>
  value.minus(exact).abs().lte(exact.abs().times(NEAR));

/**
 * "5 kg lost" is 5 if the data are losses, and −5 if they are gains. Gives the text without that word, and whether it
 * may be the mirror image of the answer. Two words, as in "1 lost to 3 gained", stay to tell the signs apart.
 */
export function withoutDirection(
  text: string,
  { calculation }: Worked,
): { text: string; mayBeMirrored: boolean } {
  const words = calculation.track === 'finance' ? 0 : (text.match(DIRECTION)?.length ?? 0);
  const bare = words === 1 ? text.replace(DIRECTION, '').replace(/ ?\( ?\)| (?=\))/, '') : text;
  return { text: bare, mayBeMirrored: words > 0 };
}

/** "5 grand total" is 5,000, but "1,348.85 grand total" is not thousands. */
export function wordingsOf(text: string): string[] {
  return [...new Set([text.replace(/,? ?\(?grand total\)?/i, ''), text])];
}

export function mirrored(quantity: Quantity): Quantity {
  return { ...quantity, value: quantity.value.neg() };
}

/** Whether a measurement is far from the exact value, but would be near it in another unit, as 3.9 kg is 3,900 g. */
export function isInOtherUnit({ value, measure }: Quantity, exact: Decimal): boolean {
  if (!measure || value.isZero() || isNear(value, exact)) return false;
  return measure.sizes.some((size) => isNear(value.times(measure.size).div(size), exact));
}

const PAID_OUT = ['payment', 'deposit', 'principal'];

/** Why an answer cannot be judged as it stands, though it may well be right. */
export function doubtAbout(quantity: Quantity, step: StepDefinition, worked: Worked): string | undefined {
  const exact = worked.values.value(step.id);
  if (PAID_OUT.includes(step.id) && exact.gt(0) && isNear(quantity.value.neg(), exact))
    return `A financial calculator or a spreadsheet shows money paid out as negative. Give the ${step.noun} as a positive amount.`;
  if (isInOtherUnit(quantity, exact))
    return `Give the ${step.noun} in the same unit as the data. If it is in that unit, check its size.`;
  return undefined;
}
