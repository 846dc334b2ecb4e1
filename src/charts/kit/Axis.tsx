import type { VNode } from 'preact';
import type { Unit } from '../../input/fields.ts';
import type { Format } from '../../input/format.ts';
import { Label } from './Label.tsx';

export interface Tick {
  position: number;
  label: string;
}

interface Props {
  ticks: readonly Tick[];
  width: number;
  title?: string;
}

export function titleWithUnit(title: string, unit: Unit, format: Format): string {
  const sign = format.sign(unit);
  return sign ? `${title} (${sign})` : title;
}

export function BottomAxis({
  ticks,
  width,
  title,
  y,
  left = 0,
  right = width,
}: Props & { y: number; left?: number; right?: number }): VNode {
  const strokes = ticks.map(({ position }) => `M${position},${y}v4`).join('');
  return (
    <g>
      <path class="axis" d={`M${left},${y}H${right}${strokes}`} />
      {ticks.map(({ position, label }) => (
        <Label kind="tick" x={position} y={y + 17} width={width} text={label} />
      ))}
      {title && <Label kind="soft" x={(left + right) / 2} y={y + 34} width={width} text={title} />}
    </g>
  );
}

export function LeftAxis({ ticks, width, title, x }: Props & { x: number }): VNode {
  return (
    <g>
      <path class="grid" d={ticks.map(({ position }) => `M${x},${position}H${width}`).join('')} />
      {ticks.map(({ position, label }) => (
        <Label kind="tick" x={x - 5} y={position + 4} width={width} anchor="end" text={label} />
      ))}
      {title && <Label kind="soft" x={0} y={12} width={width} anchor="start" text={title} />}
    </g>
  );
}
