import type { VNode } from 'preact';
import type { Explanation } from '../../calculations/explain.ts';

/** The answers in large type, close to the fields so that a change can be watched. */
export function Headline({ id, explanation }: { id: string; explanation: Explanation }): VNode {
  const { worked, lines, context } = explanation;
  const answers = worked.calculation.answers.flatMap((answer) =>
    lines.filter(({ step }) => step.id === answer),
  );
  return (
    <div class="headline">
      {answers.map(({ step, definition }) => (
        <p key={step.id}>
          <label for={`${id}-${step.id}-answer`}>{definition.noun}</label>
          <output id={`${id}-${step.id}-answer`} name={step.id} aria-live="off">
            {context.show(step.id)}
          </output>
        </p>
      ))}
    </div>
  );
}
