import { KINDS, loadCalculation } from '../calculations/catalogue.ts';
import type { Calculation } from '../calculations/model.ts';
import { EXPLORER_NAMES, loadExplorer } from './explorers/catalogue.ts';
import type { Explorer } from './explorers/explorer.ts';
import { loadFormulas } from './steps/typeset.ts';

/** Whatever has a tool page and an embed: a calculation or an explorer. */
export interface Subject {
  name: string;
  isExplorer: boolean;
  declared: Calculation | Explorer;
}

export const SUBJECT_NAMES: readonly string[] = [...KINDS, ...EXPLORER_NAMES];

export async function loadSubject(name: string): Promise<Subject> {
  const isExplorer = EXPLORER_NAMES.includes(name);
  const [declared] = await Promise.all([
    isExplorer ? loadExplorer(name) : loadCalculation(name),
    loadFormulas(name),
  ]);
  return { name, isExplorer, declared };
}
