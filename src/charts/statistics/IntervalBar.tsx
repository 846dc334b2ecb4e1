import type { VNode } from 'preact';
import type { Context } from '../../calculations/model.ts';
import type { Tone } from '../../input/fields.ts';
import type { Decimal } from '../../math/decimal.ts';
import type { Stop } from '../kit/Figure.tsx';
import { clamp, Label, textWidth } from '../kit/Label.tsx';
import type { NumberLine } from '../kit/number-line.ts';

export interface IntervalRow {
  name: string;
  estimate: Decimal;
  lower: Decimal;
  upper: Decimal;
  /** The bounds as the reader sees them. */
  shown: readonly [string, string];
  /** A row without one is there for comparison, and is drawn more lightly. */
  tone?: Tone | undefined;
}

export const ROW_HEIGHT = 56;

/** The interval that a calculation arrived at. */
export function rowFrom({ value, show }: Context, name: string, estimate: Decimal, tone?: Tone): IntervalRow {
  return {
    name,
    estimate,
    tone,
    lower: value('lower'),
    upper: value('upper'),
    shown: [show('lower'), show('upper')],
  };
}

export function rowsTable(rows: readonly IntervalRow[]): string[][] {
  return [['Interval', 'Lower bound', 'Upper bound'], ...rows.map(({ name, shown }) => [name, ...shown])];
}

export function rowStops(rows: readonly IntervalRow[], line: NumberLine, top: number): Stop[] {
  return rows.map(({ name, estimate, shown }, index) => ({
    x: line.at(estimate),
    y: top + index * ROW_HEIGHT,
    text: `${name}: ${shown.join(' to ')}`,
  }));
}

function IntervalBar({ row, line, y }: { row: IntervalRow; line: NumberLine; y: number }): VNode {
  const { width } = line;
  const [left, right] = [line.at(row.lower), line.at(row.upper)];
  const [lower, upper] = row.shown;
  const wouldHideBar = right > left && right - left < 16;

  // The labels go under the ends, pushed apart and inwards where they would collide or be cut off.
  const [lowerHalf, upperHalf] = [textWidth(lower) / 2, textWidth(upper) / 2];
  const apart = lowerHalf + upperHalf + 10;
  const lowerX = clamp(Math.min(left, (left + right - apart) / 2), lowerHalf, width - upperHalf - apart);
  const upperX = Math.max(right, lowerX + apart);

  return (
    <g class={row.tone ? 'interval' : 'interval compared'} data-tone={row.tone}>
      <path class="bar" d={`M${left},${y}H${right}M${left},${y - 6}v12M${right},${y - 6}v12`} />
      {!wouldHideBar && <circle class="estimate" cx={line.at(row.estimate)} cy={y} r={4.5} />}
      <Label x={(left + right) / 2} y={y - 11} width={width} text={row.name} />
      {apart + lowerHalf + upperHalf <= width && (
        <>
          <Label x={lowerX} y={y + 20} width={width} text={lower} />
          <Label x={upperX} y={y + 20} width={width} text={upper} />
        </>
      )}
    </g>
  );
}

/** Intervals one under another, the first at the height `top`. */
export function IntervalBars({
  rows,
  line,
  top,
}: {
  rows: readonly IntervalRow[];
  line: NumberLine;
  top: number;
}): VNode {
  return (
    <>
      {rows.map((row, index) => (
        <IntervalBar row={row} line={line} y={top + index * ROW_HEIGHT} />
      ))}
    </>
  );
}
