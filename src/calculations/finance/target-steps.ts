import type { FieldError } from '../../input/fields.ts';
import { divide, subtract } from '../../math/expression.ts';
import type { StepDefinition, Values } from '../model.ts';

/** The step `growthFactor`, found from where a sum starts and where it ends. */
export const NEEDED_GROWTH: StepDefinition = {
  id: 'growthFactor',
  label: 'Find the growth that is needed',
  noun: 'growth factor',
  unit: 'number',
  expression: divide('target', 'principal'),
  why: 'This is what each 1 of the principal has to become.',
  mistakes: [
    {
      id: 'interest-for-amount',
      expression: divide(subtract('target', 'principal'), 'principal'),
      feedback: ({ show }) =>
        `You seem to have divided only the gain by the principal. Divide the whole target, ${show('target')}, by it.`,
    },
  ],
};

/** Compounding multiplies, so it can neither start from nothing nor end there. */
export function zeroEndFault({ value }: Values): FieldError | undefined {
  if (value('principal').isZero()) {
    return {
      field: 'principal',
      message: 'Nothing earns no interest, so no target can be reached from a principal of 0.',
    };
  }
  return value('target').isZero()
    ? {
        field: 'target',
        message: 'A balance that loses a share each period shrinks for ever, and never reaches 0.',
      }
    : undefined;
}
