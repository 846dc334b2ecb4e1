import type { Calculation } from './model.ts';

/** Each calculation is a module of its own, so that a page loads only those that it shows. */
const LOADERS: Readonly<Record<string, () => Promise<{ default: Calculation }>>> = {
  compound: () => import('./finance/compound.ts'),
  simple: () => import('./finance/simple.ts'),
  'effective-rate': () => import('./finance/effective-rate.ts'),
  'nominal-rate': () => import('./finance/nominal-rate.ts'),
  'doubling-time': () => import('./finance/doubling-time.ts'),
  'varying-rates': () => import('./finance/varying-rates.ts'),
  savings: () => import('./finance/savings.ts'),
  'present-value': () => import('./finance/present-value.ts'),
  'time-to-target': () => import('./finance/time-to-target.ts'),
  'required-rate': () => import('./finance/required-rate.ts'),
  'required-deposit': () => import('./finance/required-deposit.ts'),
  loan: () => import('./finance/loan.ts'),
  'card-payoff': () => import('./finance/card-payoff.ts'),

  'mean-interval': () => import('./statistics/mean-interval.ts'),
  'proportion-interval': () => import('./statistics/proportion-interval.ts'),
  'sample-size': () => import('./statistics/sample-size.ts'),
  'difference-of-means': () => import('./statistics/difference-of-means.ts'),
  'difference-of-proportions': () => import('./statistics/difference-of-proportions.ts'),
};

export const KINDS: readonly string[] = Object.keys(LOADERS);

export function unknownKindMessage(kind: unknown): string {
  const named = typeof kind === 'string' ? `"${kind.slice(0, 50)}"` : 'That';
  return `${named} is not a kind of calculation. The kinds are: ${KINDS.join(', ')}.`;
}

export async function loadCalculation(kind: string): Promise<Calculation> {
  const load = KINDS.includes(kind) ? LOADERS[kind] : undefined;
  if (!load) throw new Error(unknownKindMessage(kind));
  return (await load()).default;
}
