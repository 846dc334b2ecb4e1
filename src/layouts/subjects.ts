import { loadSubject, type Subject, SUBJECT_NAMES } from '../widgets/subject.ts';

export function allSubjects(): Promise<Subject[]> {
  return Promise.all(SUBJECT_NAMES.map(loadSubject));
}

/** One route for each subject, for a page whose parameter is `name`. */
export async function subjectPaths(): Promise<{ params: { name: string }; props: Subject }[]> {
  return (await allSubjects()).map((subject) => ({ params: { name: subject.name }, props: subject }));
}
