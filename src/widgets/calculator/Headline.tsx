import type { VNode } from 'preact';
import type { Explanation } from '../../calculations/explain.ts';
import { answersOf } from '../../calculations/work.ts';
import { Readings } from '../Readings.tsx';

/** The answers in large type, close to the fields so that a change can be watched. */
export function Headline({ id, explanation }: { id: string; explanation: Explanation }): VNode {
  const { worked, lines, context } = explanation;
  const answers = answersOf(worked).flatMap((answer) => lines.filter(({ step }) => step.id === answer));
  const readings = answers.map(({ step, definition }) => ({
    name: step.id,
    label: definition.noun,
    text: context.show(step.id),
  }));
  return <Readings id={id} readings={readings} />;
}
