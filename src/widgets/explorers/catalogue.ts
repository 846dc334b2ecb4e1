import type { Explorer } from './explorer.ts';

const LOADERS: Readonly<Record<string, () => Promise<{ default: Explorer }>>> = {
  // Finance
  'compounding-frequency': () => import('./finance/compounding-frequency.tsx'),
  'two-offers': () => import('./finance/two-offers.tsx'),
  'rate-grid': () => import('./finance/rate-grid.tsx'),
  scenarios: () => import('./finance/scenarios.tsx'),

  // Statistics
  'standard-error': () => import('./standard-error.tsx'),
  coverage: () => import('./coverage/coverage.tsx'),
  'z-and-t': () => import('./z-and-t.tsx'),
};

export const EXPLORER_NAMES: readonly string[] = Object.keys(LOADERS);

export async function loadExplorer(name: string): Promise<Explorer> {
  const load = EXPLORER_NAMES.includes(name) ? LOADERS[name] : undefined;
  if (!load)
    throw new Error(`"${name}" is not an explorer. The explorers are: ${EXPLORER_NAMES.join(', ')}.`);
  return (await load()).default;
}
