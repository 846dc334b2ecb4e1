// Answers that cannot be judged as they stand, though they may well be right. They are asked for again.
import type { StepDefinition } from '../calculations/model.ts';
import type { Worked } from '../calculations/work.ts';
import { beyondDoubt } from '../input/read-number.ts';
import type { Quantity } from '../input/read-quantity.ts';
import type { Decimal } from '../math/decimal.ts';
import { isNear } from './wordings.ts';

const PAID_OUT = ['payment', 'deposit', 'principal'];

/** Whether a measurement is far from the exact value, but would be near it in another unit, as 3.9 kg is 3,900 g. */
export function isInOtherUnit({ value, measure }: Quantity, exact: Decimal): boolean {
  if (!measure || value.isZero() || isNear(value, exact)) return false;
  return measure.sizes.some((size) => isNear(value.times(measure.size).div(size), exact));
}

export function doubtAbout(quantity: Quantity, step: StepDefinition, worked: Worked): string | undefined {
  const [{ value, isAmbiguous }, exact] = [quantity, worked.values.value(step.id)];
  if (PAID_OUT.includes(step.id) && exact.gt(0) && isNear(value.neg(), exact))
    return `A financial calculator or a spreadsheet shows money paid out as negative. Give the ${step.noun} as a positive amount.`;
  if (isAmbiguous && [value.times(1000), value.div(1000)].some((other) => isNear(other, exact)))
    return `That was read as ${beyondDoubt(value.toFixed())}. Check which mark you used for the decimal point.`;
  if (isInOtherUnit(quantity, exact))
    return `Give the ${step.noun} in the same unit as the data. If it is in that unit, check its size.`;
  return undefined;
}
