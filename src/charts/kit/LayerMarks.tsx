import { area, curveLinear, curveMonotoneX } from 'd3-shape';
import type { ComponentChildren, VNode } from 'preact';
import type { Layer } from './layers.ts';

const MOST_DOTS = 30;

interface Props {
  layer: Layer;
  /** The position of each row. */
  xs: readonly number[];
  y: (value: number) => number;
  isAngular: boolean;
}

/** Gives marks the colour of their series. */
export function Toned({ layer, children }: { layer: Layer; children: ComponentChildren }): VNode {
  return (
    <g data-tone={layer.tone} class={layer.tone ? undefined : 'compared'}>
      {children}
    </g>
  );
}

export function LayerMarks({ layer, xs, y, isAngular }: Props): VNode {
  const { low, high, stack, shadeTo, edge } = layer;
  const shape = area<number>(
    (x) => x,
    (_, row) => y(low[row] ?? 0),
    (_, row) => y(high[row] ?? 0),
  ).curve(isAngular ? curveLinear : curveMonotoneX);
  // A single row makes no line, and would be invisible without its dot.
  const hasDots = edge === 'dots' || xs.length === 1 || (edge === 'points' && xs.length <= MOST_DOTS);
  return (
    <Toned layer={layer}>
      {(stack ?? shadeTo) && <path class={`shade ${stack ?? 'faint'}`} d={shape(xs) ?? ''} />}
      {edge !== 'dots' && (
        <path class={edge === 'dashed' ? 'trace dashed' : 'trace'} d={shape.lineY1()(xs) ?? ''} />
      )}
      {hasDots && xs.map((x, row) => <circle class="estimate" cx={x} cy={y(high[row] ?? 0)} r={4} />)}
    </Toned>
  );
}
