import type { VNode } from 'preact';
import type { Tone } from '../../input/fields.ts';
import { BottomAxis } from './Axis.tsx';
import { type Drawing, Figure, type FigureProps } from './Figure.tsx';
import { Label, textWidth } from './Label.tsx';
import { brief, numberLine } from './number-line.ts';

export interface Bar {
  name: string;
  value: number;
  /** The value as the reader sees it. */
  shown: string;
  /** A bar without one is there for comparison. */
  tone?: Tone | undefined;
}

interface Props extends Omit<FigureProps, 'draw' | 'height'> {
  bars: readonly Bar[];
  axisTitle: string;
  /** A value that the bars approach. */
  limit?: { value: number; label: string };
}

const ROW = 36;
const THICKNESS = 12;

/** Bars from zero, one under another, each named above it so that it fits a phone. */
export function BarChart({ bars, axisTitle, limit, ...figure }: Props): VNode {
  const top = limit ? 18 : 0;
  const axisY = top + bars.length * ROW + 4;

  function draw(width: number): Drawing {
    const values = [0, limit?.value ?? 0, ...bars.map(({ value }) => value)];
    const [from, to] = [Math.min(...values), Math.max(...values)];
    const line = numberLine(
      { origin: 0, originName: 'zero', from, to: to > from ? to : 1 },
      width,
      figure.format,
      [4, 10],
    );
    const barY = (index: number): number => top + (index + 1) * ROW - THICKNESS - 4;
    const shortened = ({ name, value, shown }: Bar): string =>
      textWidth(`${name} ${shown}`) + 24 <= width ? shown : brief(value, figure.format);
    return {
      isList: true,
      stops: bars.map(({ name, value, shown }, index) => ({
        x: line.atOffset(value),
        y: barY(index) + THICKNESS / 2,
        text: `${name}: ${shown}`,
      })),
      marks: (
        <>
          {limit && (
            <>
              <path class="guide" d={`M${line.atOffset(limit.value)},${top}V${axisY}`} />
              <Label kind="soft" x={line.atOffset(limit.value)} y={12} width={width} text={limit.label} />
            </>
          )}
          {bars
            .map((bar) => ({ ...bar, shown: shortened(bar) }))
            .map(({ name, value, shown, tone }, index) => (
              <g data-tone={tone} class={tone ? undefined : 'compared'}>
                <path
                  class="block"
                  d={`M${line.atOffset(0)},${barY(index)}H${line.atOffset(value)}v${THICKNESS}H${line.atOffset(0)}Z`}
                />
                <Label kind="soft" x={4} y={barY(index) - 4} width={width} anchor="start" text={name} />
                <Label
                  x={Math.max(line.atOffset(value) - 6, textWidth(`${name} ${shown}`) + 14)}
                  y={barY(index) - 4}
                  width={width}
                  anchor="end"
                  text={shown}
                />
              </g>
            ))}
          <BottomAxis ticks={line.ticks} width={width} y={axisY} title={axisTitle} />
        </>
      ),
    };
  }

  return <Figure {...figure} height={axisY + 40} draw={draw} />;
}
