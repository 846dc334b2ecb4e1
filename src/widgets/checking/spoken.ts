import type { Worked } from '../../calculations/work.ts';
import type { Mark, Verdict } from '../../marking/verdicts.ts';

export const VERDICT_LABELS: Readonly<Record<Verdict, string>> = {
  correct: 'Correct',
  rounded: 'Correct, with rounding',
  'follow-through': 'Right method',
  mistake: 'Not yet',
  wrong: 'Not yet',
  imprecise: 'More digits needed',
  unreadable: 'Not read',
};

/** Marks as one passage, for a widget's live region. */
export function spokenMarks(marks: readonly Mark[], { steps }: Worked): string {
  const passages = marks.map(({ step, verdict, message }) => {
    const noun = marks.length > 1 ? steps.find(({ id }) => id === step)?.noun : undefined;
    return `${noun ? `${noun}: ` : ''}${VERDICT_LABELS[verdict]}. ${message}`;
  });
  return passages.join(' ');
}
