import type { Unit } from '../../input/fields.ts';
import { DEFAULT_STYLE, formatFor } from '../../input/format.ts';
import { type Quantity, readQuantity } from '../../input/read-quantity.ts';
import { isWithin } from '../../marking/closeness.ts';
import { isInOtherUnit } from '../../marking/doubts.ts';
import { markAnswers } from '../../marking/mark.ts';
import { earnsCredit, isAttempt } from '../../marking/verdicts.ts';
import { Decimal } from '../../math/decimal.ts';
import { currentStyle } from '../number-style/use-number-style.ts';
import { currentInputs } from './examples.ts';
import { figureValue, type Part } from './figure-value.ts';
import { loadKinds, workLive, workOnce } from './work-live.ts';

type StepBlank = { part: Part; percent?: boolean | undefined; places?: number | undefined };
type NumberBlank = { answer: string; unit: Unit };

/** What fills a blank: a step of a problem, a plain number, or one of some words. */
export type BlankSpec = StepBlank | NumberBlank | { right: string };

export interface BlankOutcome {
  tone: 'good' | 'bad' | 'warn';
  message: string;
}

interface Reading {
  value: Decimal;
  places: number;
}

/** What was typed, and the same with its point moved where a percentage and its decimal may stand for each other. */
function readingsOf(text: string, unit: Unit, locale: string): [Reading & Quantity, ...Reading[]] | string {
  const typed = readQuantity(text, { unit, subject: 'This', locale, hasDataUnits: true });
  if (typeof typed === 'string') return typed;
  const { value, isPercent } = typed;
  const places = typed.places ?? Infinity;
  const plain = { ...typed, places };
  if (unit === 'number' && isPercent) return [plain, { value: value.div(100), places: places + 2 }];
  if (unit === 'percent' && !isPercent && !value.isInteger())
    return [plain, { value: value.times(100), places: places - 2 }];
  return [plain];
}

function markNumber(text: string, { answer, unit }: NumberBlank, locale: string): BlankOutcome {
  const readings = readingsOf(text, unit, locale);
  if (typeof readings === 'string') return { tone: 'warn', message: readings };
  const exact = new Decimal(answer);
  const near = readings.find(({ value }) => isWithin(value, exact, exact.decimalPlaces()));
  // 6.4 is not the square root of 36, yet 68.27 is not wrong for "about 68".
  if (near && exact.isInteger() && !near.value.eq(exact))
    return { tone: 'warn', message: 'Give a whole number here.' };
  if (near) return { tone: 'good', message: '' };
  if (readings.some(({ value, places }) => isWithin(value, exact, places)))
    return { tone: 'warn', message: 'That is right so far. Give more digits.' };
  if (isInOtherUnit(readings[0], exact))
    return { tone: 'warn', message: 'Give it in the unit that the sentence uses.' };
  return { tone: 'bad', message: `That is too ${readings[0].value.gt(exact) ? 'high' : 'low'}.` };
}

/** Whether the text is the very number that the blank would show, to the author's `places`. */
function isAsShown(text: string, spec: StepBlank, locale: string): boolean {
  const shown = figureValue(spec, workLive);
  if (!shown) return false;
  const readings = readingsOf(text, shown.unit, locale);
  return typeof readings !== 'string' && readings.some(({ value }) => value.eq(shown.text));
}

export async function markBlank(text: string, spec: StepBlank | NumberBlank): Promise<BlankOutcome> {
  const { locale } = currentStyle();
  if ('answer' in spec) return markNumber(text, spec, locale);

  const { kind, step } = spec.part;
  await loadKinds([kind]);
  const worked = workOnce(kind, currentInputs(spec.part));
  if (!worked.ok) return { tone: 'warn', message: worked.errors[0]?.message ?? '' };
  // The sign stands beside the box, so nobody types it.
  const typed = spec.percent && /\d\s*$/.test(text) ? `${text}%` : text;
  // The sentence goes on to use this number, so 0.07 is not enough for 0.075.
  const [mark] = markAnswers(worked, { [step]: typed }, formatFor({ ...DEFAULT_STYLE, locale }), {
    precisionNamed: [step],
  });
  if (!mark)
    return { tone: 'warn', message: 'With these numbers there is no such step. Restore the example.' };
  if (earnsCredit(mark.verdict))
    return { tone: 'good', message: mark.verdict === 'correct' ? '' : mark.message };
  // A sentence may ask for fewer digits than the step needs: "to the nearest whole percent".
  if (isAsShown(text, spec, locale)) return { tone: 'good', message: '' };
  return { tone: isAttempt(mark.verdict) ? 'bad' : 'warn', message: mark.message };
}
