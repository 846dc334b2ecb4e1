import type { VNode } from 'preact';

interface Props {
  /** How many steps are shown; Infinity for all. */
  reached: number;
  count: number;
  reach: (reached: number) => void;
}

/** Previous, Next and Show all. At either end a button is marked off, not disabled, so that it keeps focus. */
export function StepControls({ reached, count, reach }: Props): VNode {
  const position = Math.min(reached, count);
  const isAtEnd = position === count;
  return (
    <div class="step-controls needs-script">
      <button
        type="button"
        class="button"
        aria-disabled={position === 1}
        onClick={() => reach(Math.max(1, position - 1))}
      >
        Previous
      </button>
      <button
        type="button"
        class="button primary"
        aria-disabled={isAtEnd}
        onClick={() => isAtEnd || reach(position + 1)}
      >
        Next
      </button>
      <button type="button" class="button quiet" onClick={() => reach(reached === Infinity ? 1 : Infinity)}>
        {reached === Infinity ? 'One at a time' : 'Show all'}
      </button>
      <span class="step-count">
        Step {position} of {count}
      </span>
    </div>
  );
}
