import { max, range } from 'd3-array';
import type { VNode } from 'preact';
import type { Population } from '../../calculations/simulation/populations.ts';
import type { Format } from '../../input/format.ts';
import { Label } from '../kit/Label.tsx';
import type { NumberLine } from '../kit/number-line.ts';
import { curve } from './curve.ts';
import { percentText } from './trial-text.ts';

interface Props {
  population: Population;
  line: NumberLine;
  baseline: number;
  height: number;
  format: Format;
}

export const ANSWER_WIDTH = 48;
const ANSWER_GAP = 4;
/** The room that the columns for no and yes take beside the axis. */
export const ANSWER_ROOM = ANSWER_WIDTH + ANSWER_GAP + 1;

/** The middle of the column for an answer: just beyond 0 or 1, clear of the line that marks the true proportion. */
export function answerX(line: NumberLine, value: number): number {
  return line.at(value) + (value ? 1 : -1) * (ANSWER_WIDTH / 2 + ANSWER_GAP);
}

/** A population's density curve, or its shares of no and yes. */
export function PopulationShape({ population, line, baseline, height, format }: Props): VNode {
  const { density, extent, mean } = population;
  if (density) {
    const peak = max(range(...extent, 0.5), density) ?? 1;
    const shape = curve(
      (value) => line.atOffset(value),
      (value) => baseline - (height * density(value)) / peak,
      baseline,
    );
    return (
      <g data-tone="teal">
        <path class="shade" d={shape.area(...extent)} />
        <path class="outline" d={shape.line(...extent)} />
      </g>
    );
  }
  const column = (name: string, value: number, share: number): VNode => {
    const [x, top] = [answerX(line, value), baseline - (height - 26) * share];
    return (
      <>
        <path class="pillar" d={`M${x - ANSWER_WIDTH / 2},${baseline}V${top}h${ANSWER_WIDTH}V${baseline}Z`} />
        <Label x={x} y={top - 18} width={line.width} text={name} />
        <Label x={x} y={top - 5} width={line.width} text={percentText(100 * share, format)} />
      </>
    );
  };
  return (
    <g data-tone="teal">
      {column('No', 0, 1 - mean)}
      {column('Yes', 1, mean)}
    </g>
  );
}
