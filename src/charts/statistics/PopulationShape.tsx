import { max, range } from 'd3-array';
import type { VNode } from 'preact';
import type { Population } from '../../calculations/simulation/populations.ts';
import type { Format } from '../../input/format.ts';
import { Label } from '../kit/Label.tsx';
import { brief, type NumberLine } from '../kit/number-line.ts';
import { curve } from './curve.ts';

interface Props {
  population: Population;
  line: NumberLine;
  baseline: number;
  height: number;
  format: Format;
}

export const ANSWER_WIDTH = 60;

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
    const [x, top] = [line.at(value), baseline - (height - 14) * share];
    return (
      <>
        <path class="pillar" d={`M${x - ANSWER_WIDTH / 2},${baseline}V${top}h${ANSWER_WIDTH}V${baseline}Z`} />
        <Label x={x} y={top - 5} width={line.width} text={`${name} ${brief(100 * share, format, 4)}%`} />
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
