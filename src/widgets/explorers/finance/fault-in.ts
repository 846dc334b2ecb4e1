import type { Calculation, Values } from '../../../calculations/model.ts';
import { work } from '../../../calculations/work.ts';
import type { FieldError } from '../../../input/fields.ts';
import type { Inputs } from '../../../input/read-inputs.ts';

/** What a calculation would refuse, given an explorer's inputs of the same names and some of its own. */
export function faultIn(calculation: Calculation, given: Values, own: Inputs): FieldError | undefined {
  const shared = calculation.fields.map(({ name }): [string, string | undefined] => [
    name,
    given.has(name) ? given.value(name).toSignificantDigits(40).toString() : given.choice(name),
  ]);
  const worked = work(calculation, { ...Object.fromEntries(shared), ...own });
  return worked.ok ? undefined : worked.errors[0];
}
