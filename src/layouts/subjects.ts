import type { Calculation } from '../calculations/model.ts';
import { CALCULATIONS } from '../calculations/solve.ts';
import { EXPLORER_NAMES, loadExplorer } from '../widgets/explorers/catalogue.ts';
import type { Explorer } from '../widgets/explorers/explorer.ts';

/** Whatever has a tool page and an embed: a calculation or an explorer. */
export interface Subject {
  name: string;
  isExplorer: boolean;
  declared: Calculation | Explorer;
}

export async function allSubjects(): Promise<Subject[]> {
  const explorers = await Promise.all(EXPLORER_NAMES.map(loadExplorer));
  return [
    ...CALCULATIONS.map((declared) => ({ name: declared.kind, isExplorer: false, declared })),
    ...explorers.map((declared) => ({ name: declared.name, isExplorer: true, declared })),
  ];
}

/** One route for each subject, for a page whose parameter is `name`. */
export async function subjectPaths(): Promise<{ params: { name: string }; props: Subject }[]> {
  return (await allSubjects()).map((subject) => ({ params: { name: subject.name }, props: subject }));
}
