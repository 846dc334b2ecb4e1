import { usualPlaces } from '../calculations/digits.ts';
import type { StepDefinition } from '../calculations/model.ts';
import type { Worked } from '../calculations/work.ts';
import { isExactAt } from '../math/decimal.ts';

export const NUMBER_WORDS = [
  'no',
  'one',
  'two',
  'three',
  'four',
  'five',
  'six',
  'seven',
  'eight',
  'nine',
  'ten',
];

export function placesInWords(places: number): string {
  if (places <= 0) return 'a whole number';
  return `${NUMBER_WORDS[places] ?? places} decimal place${places === 1 ? '' : 's'}`;
}

/** How to round an answer: "to the cent", "to three decimal places". Nothing for one that needs no rounding. */
export function precisionWanted(step: StepDefinition, worked: Worked): string | undefined {
  if (step.unit === 'money') return 'to the cent';
  const places = usualPlaces(step, worked);
  const isExact = step.places === undefined && isExactAt(worked.values.value(step.id), places);
  return isExact || step.unit === 'count' ? undefined : `to ${placesInWords(places)}`;
}
