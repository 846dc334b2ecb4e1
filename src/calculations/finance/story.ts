import type { Inputs } from '../../input/read-inputs.ts';
import type { Context, Draw, Story } from '../model.ts';
import { howOften } from './wording.ts';

const NAMES = ['principal', 'rate', 'years', 'target', 'deposit'] as const;

/** A problem's inputs in words. `often` is the compounding frequency. */
export type Words = Record<(typeof NAMES)[number] | 'often', string>;

function wordsOf(context: Context): Words {
  const shown = NAMES.map((name) => [name, context.has(name) ? context.show(name) : '']);
  const hasFrequency = context.has('frequency') || context.choice('frequency') !== undefined;
  return { ...Object.fromEntries(shown), often: hasFrequency ? howOften(context) : '' } as Words;
}

/** A word problem that asks for one step. */
export function story(
  asks: string,
  drawInputs: (draw: Draw) => Inputs,
  tell: (words: Words, context: Context) => string,
): Story {
  return (draw) => ({
    inputs: drawInputs(draw),
    asks: [asks],
    question: (context) => tell(wordsOf(context), context),
  });
}

/** A rate in quarters of a percent. */
export function drawRate(draw: Draw, min: number, max: number): number {
  return draw.between(min, max, 0.25);
}

/** A time that a question gives in months, to be converted. */
export function drawMonths(draw: Draw): string {
  return `${draw.pick([9, 15, 18, 21, 27, 30, 42, 54])}/12`;
}
