import type { Context, Values } from '../model.ts';

const ADVERBS: Readonly<Record<string, string>> = {
  1: 'annually',
  2: 'half-yearly',
  4: 'quarterly',
  12: 'monthly',
  52: 'weekly',
  360: 'daily (360 days a year)',
  365: 'daily (365 days a year)',
};

export function isContinuous(values: Values): boolean {
  return values.choice('frequency') === 'continuous';
}

/** A frequency in words: "quarterly", "continuously", "26 times a year". */
export function howOften(context: Context, name = 'frequency'): string {
  if (context.choice(name) === 'continuous') return 'continuously';
  return ADVERBS[context.value(name).toFixed()] ?? `${context.show(name)} times a year`;
}

/** What became of the principal, for the steps `amount` and `interest`. */
export function growthOutcome(context: Context): string {
  const interest = context.value('interest');
  if (interest.isZero()) return `stays at ${context.show('amount')}`;
  return interest.isNegative()
    ? `falls to ${context.show('amount')}, a loss of ${context.format.money(interest.abs())}`
    : `grows to ${context.show('amount')}, of which ${context.show('interest')} is interest`;
}
