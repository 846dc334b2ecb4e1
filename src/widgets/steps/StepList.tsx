import type { VNode } from 'preact';
import type { Explanation, Line } from '../../calculations/explain.ts';
import { WorkedLine } from './WorkedLine.tsx';

/** One numbered item of a solution: a calculation, a decision or the conclusion. */
export interface Card {
  key: string;
  label: string;
  text: string;
  line?: Line;
}

export function cardsOf({ lines, conclusion }: Explanation): Card[] {
  const cards = lines.flatMap((line): Card[] => {
    const { id, label, why, decision } = line.step;
    const card = { key: id, label, text: why, line };
    return decision ? [{ key: `${id}-decision`, label: decision.label, text: decision.why }, card] : [card];
  });
  return [...cards, { key: 'conclusion', label: 'Report the result', text: conclusion }];
}

interface Props {
  explanation: Explanation;
  /** How many steps have been reached. The others stay in the page, for print and for readers without script. */
  reached?: number;
  /** Which results are the widget's `<output>` elements. */
  isOutput?: (id: string) => boolean;
}

/** Every step of a solution. `loadFormulas` should have run for its kind. */
export function StepList({ explanation, reached = Infinity, isOutput }: Props): VNode {
  const { worked, context } = explanation;
  const cards = cardsOf(explanation);
  return (
    <ol class="steps">
      {cards.map(({ key, label, text, line }, index) => (
        <li
          key={key}
          class={index < reached ? 'step' : 'step later'}
          aria-current={
            reached !== Infinity && index + 1 === Math.min(reached, cards.length) ? 'step' : undefined
          }
        >
          <p class="step-label">{label}</p>
          {line && (
            <WorkedLine line={line} worked={worked} format={context.format} isOutput={!!isOutput?.(key)} />
          )}
          <p class={line ? 'step-why' : 'step-text'}>{text}</p>
        </li>
      ))}
    </ol>
  );
}
