import type { Explorer } from './explorer.ts';

const LOADERS: Readonly<Record<string, () => Promise<{ default: Explorer }>>> = {
  // Finance

  // Statistics
};

export const EXPLORER_NAMES: readonly string[] = Object.keys(LOADERS);

export async function loadExplorer(name: string): Promise<Explorer> {
  const load = EXPLORER_NAMES.includes(name) ? LOADERS[name] : undefined;
  if (!load)
    throw new Error(`"${name}" is not an explorer. The explorers are: ${EXPLORER_NAMES.join(', ')}.`);
  return (await load()).default;
}
