import type { FieldError } from '../../input/fields.ts';
import { settle } from '../../math/decimal.ts';
import {
  add,
  ceil,
  divide,
  exp,
  type Expression,
  floor,
  multiply,
  power,
  subtract,
  term,
} from '../../math/expression.ts';
import type { Context, Mistake, StepDefinition, Values } from '../model.ts';
import { MOST_PAYMENTS_A_YEAR } from './fields.ts';
import { growthSteps } from './growth-steps.ts';
import { howOften, isContinuous } from './wording.ts';

/** The input that says how many deposits are made in a year. */
export function scheduleName(given: Values): string {
  return given.has('depositFrequency') ? 'depositFrequency' : 'frequency';
}

export function scheduleFault(given: Values): FieldError | undefined {
  const name = scheduleName(given);
  return given.has(name) && given.value(name).lte(MOST_PAYMENTS_A_YEAR)
    ? undefined
    : {
        field: 'depositFrequency',
        message: `Deposits cannot be as frequent as this compounding. Say how often they are made, at most ${MOST_PAYMENTS_A_YEAR} times a year.`,
      };
}

const isInStep = (given: Values): boolean =>
  !isContinuous(given) && given.value(scheduleName(given)).eq(given.value('frequency'));
const isAtStart = (given: Values): boolean => given.choice('timing') === 'start';
const endsOnADeposit = (given: Values): boolean =>
  settle(given.value(scheduleName(given)).times(given.value('years'))).isInteger();

/** The step that holds the rate earned between one deposit and the next. */
const depositRateName = (given: Values): string => (isInStep(given) ? 'periodRate' : 'depositRate');

function depositRateStep(given: Values): StepDefinition {
  const perYear = scheduleName(given);
  const growth = isContinuous(given)
    ? exp(divide('decimalRate', perYear))
    : power('base', divide('frequency', perYear));
  return {
    id: 'depositRate',
    label: 'Find the rate between deposits',
    noun: 'rate between deposits',
    symbol: 'j',
    unit: 'number',
    expression: subtract(growth, 1),
    why: 'Deposits and compounding keep different time. This equivalent rate gives the same growth, one deposit period at a time.',
    mistakes: [
      {
        id: 'deposit-rate-not-converted',
        expression: divide('decimalRate', perYear),
        feedback: (context) =>
          `You seem to have divided the annual rate by the number of deposits. Interest is compounded ${howOften(context)}, so use the equivalent rate, ${context.show('depositRate')}.`,
      },
    ],
  };
}

function countStep(given: Values): StepDefinition {
  const exact = multiply(scheduleName(given), 'years');
  const whole = isAtStart(given) ? ceil(exact) : floor(exact);
  return {
    id: 'deposits',
    label: 'Count the deposits',
    noun: 'number of deposits',
    symbol: 'm',
    unit: 'count',
    expression: endsOnADeposit(given) ? exact : whole,
    why: isAtStart(given)
      ? 'There is one at the start of every period that begins.'
      : 'There is one at the end of every full period.',
  };
}

function annuityStep(given: Values, isZeroRate: boolean): StepDefinition {
  const common = { id: 'annuityFactor', noun: 'annuity factor', symbol: 'F', unit: 'number' } as const;
  const label = 'Add up the growth of all the deposits';
  if (isZeroRate)
    return {
      ...common,
      label,
      expression: term('deposits'),
      why: 'With no interest, each deposit counts once.',
    };
  const rate = depositRateName(given);
  const growth = endsOnADeposit(given) ? term('growthFactor') : power(add(1, rate), 'deposits');
  return {
    ...common,
    label,
    expression: divide(subtract(growth, 1), rate),
    why: 'Each deposit grows for one period less than the one before. This sums those growth factors, up to the last deposit.',
    mistakes: [
      {
        id: 'one-not-subtracted',
        expression: divide(growth, rate),
        feedback: 'You seem to have left out the − 1 above the line in the annuity factor.',
      },
      {
        id: 'deposits-earn-nothing',
        expression: term('deposits'),
        feedback:
          'You seem to have added up the deposits without their interest. Each one grows from the day that it is made.',
      },
      {
        id: 'deposits-as-lump-sum',
        expression: multiply('deposits', 'growthFactor'),
        feedback:
          'You seem to have grown all the deposits for the whole time. Later ones have less time to grow.',
      },
    ],
  };
}

function waitStep(given: Values): StepDefinition {
  const overshoot = subtract(multiply(scheduleName(given), 'years'), 'deposits');
  return {
    id: 'wait',
    label: 'Find the time after the last deposit',
    noun: 'periods after the last deposit',
    symbol: 'w',
    unit: 'number',
    expression: isAtStart(given) ? add(overshoot, 1) : overshoot,
    why: 'The time ends part way through a deposit period. Every deposit goes on growing for this part.',
  };
}

const PRINCIPAL_GROWTH: StepDefinition = {
  id: 'principalGrowth',
  label: 'Grow the principal',
  noun: 'value of the principal',
  symbol: 'A_P',
  unit: 'money',
  expression: multiply('principal', 'growthFactor'),
  why: 'The money that was there at the start grows as it would with no deposits.',
};

export interface Annuity {
  /** From `decimalRate` on. */
  steps: StepDefinition[];
  /** What deposits of 1 are worth at the end. */
  factor: Expression;
  /** The slip of taking the other timing. `withFactor` builds the step from that timing's factor. */
  wrongTiming(withFactor: (factor: Expression) => Expression): Mistake[];
}

/** The steps that every plan of regular deposits shares. */
export function annuity(given: Values, isZeroRate: boolean): Annuity {
  const rate = add(1, depositRateName(given));
  const needsWait = !isZeroRate && !endsOnADeposit(given);
  const [atEnd, atStart] = [term('annuityFactor'), multiply('annuityFactor', rate)];
  const [own, other] = isAtStart(given) && !isZeroRate ? [atStart, atEnd] : [atEnd, atStart];
  const feedback = isAtStart(given)
    ? 'You seem to have put the deposits at the end of each period. Here they come at the start, so each earns one more period of interest.'
    : 'You seem to have put the deposits at the start of each period. Here they come at the end, so the last one earns nothing.';
  return {
    steps: [
      ...growthSteps(given),
      PRINCIPAL_GROWTH,
      ...(isInStep(given) ? [] : [depositRateStep(given)]),
      countStep(given),
      annuityStep(given, isZeroRate),
      ...(needsWait ? [waitStep(given)] : []),
    ],
    factor: needsWait ? multiply('annuityFactor', power(rate, 'wait')) : own,
    wrongTiming: (withFactor) =>
      needsWait ? [] : [{ id: 'wrong-timing', expression: withFactor(other), feedback }],
  };
}

export function depositNotes(context: Context): string[] {
  const timing = `Deposits are made ${howOften(context, scheduleName(context))}, at the ${context.choice('timing')} of each period.`;
  const equivalent =
    ' Between compounding dates they earn the equivalent rate; some banks pay nothing until the next one.';
  return [timing + (isInStep(context) ? '' : equivalent)];
}

/** The arguments that FV and PMT share, where they apply: rate, count and timing. */
export function builtInTerms(given: Values): { rate: string; type: number } | undefined {
  return endsOnADeposit(given) ? { rate: depositRateName(given), type: isAtStart(given) ? 1 : 0 } : undefined;
}
