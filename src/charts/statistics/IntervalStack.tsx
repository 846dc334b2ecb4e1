import type { VNode } from 'preact';
import type { Trial } from '../../calculations/simulation/coverage.ts';
import { clamp } from '../kit/Label.tsx';
import type { NumberLine } from '../kit/number-line.ts';
import { crossPath, dotPath } from './dots.ts';

interface Props {
  /** Newest first. */
  trials: readonly Trial[];
  line: NumberLine;
  top: number;
  rowHeight: number;
}

/** The room at each side for the crosses that mark misses. */
export const GUTTER = 16;

/** Intervals stacked newest first. A miss is drawn heavier, with a cross on the side that it fell. */
export function IntervalStack({ trials, line, top, rowHeight }: Props): VNode {
  const { width } = line;
  const x = (value: number): number => clamp(line.atOffset(value), GUTTER, width - GUTTER);
  const weight = clamp(rowHeight / 4, 1.3, 2.5);
  return (
    <g>
      {trials.map((trial, index) => {
        const y = top + (index + 0.5) * rowHeight;
        const crossX = trial.side === 'below' ? GUTTER / 3 : width - GUTTER / 3;
        return (
          <g class={trial.side ? 'trial miss' : 'trial'} data-tone="blue">
            {trial.side && <path class="leader" d={`M${crossX},${y}H${x(trial.estimate)}`} />}
            <path
              class="reach"
              stroke-width={trial.side ? weight + 1.5 : weight}
              d={`M${x(trial.lower)},${y}H${x(trial.upper)}`}
            />
            <path
              class="dots"
              stroke-width={weight * (trial.side ? 4 : 2.6)}
              d={dotPath([{ x: x(trial.estimate), y }])}
            />
            {trial.side && <path class="cross" d={crossPath(crossX, y, 3.5)} />}
          </g>
        );
      })}
    </g>
  );
}
