import { scaleLinear } from 'd3-scale';
import type { VNode } from 'preact';
import type { Format } from '../../input/format.ts';
import { Decimal } from '../../math/decimal.ts';
import { density } from '../../math/density.ts';
import { BottomAxis } from '../kit/Axis.tsx';
import { type Drawing, Figure } from '../kit/Figure.tsx';
import { clamp, Label } from '../kit/Label.tsx';
import { brief, numberLine } from '../kit/number-line.ts';
import { curve, DENSE_NEAR_ZERO } from './curve.ts';

interface Props {
  df: number;
  /** The critical values. */
  z: number;
  t: number;
  takeaway: string;
  format: Format;
}

const [TOP, BASELINE] = [12, 210];
const [LEAST_REACH, MOST_REACH] = [4.5, 14];
const TABLE_SCORES = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

const heights = (score: number, { df, format }: Props): string[] =>
  [undefined, df].map((freedom) => format.number(new Decimal(density(score, freedom)), 4));

function draw(props: Props, width: number): Drawing {
  const { df, z, t, format } = props;
  const reach = clamp(t * 1.1, LEAST_REACH, MOST_REACH);
  const line = numberLine({ origin: 0, originName: 'zero', from: -reach, to: reach }, width, format);
  const x = line.atOffset;
  const y = scaleLinear([0, density(0)], [BASELINE, TOP]);

  function bell(name: 'z' | 't', critical: number, labelY: number): VNode {
    const shape = curve(
      x,
      (score) => y(density(score, name === 't' ? df : undefined)),
      BASELINE,
      DENSE_NEAR_ZERO,
    );
    const cut = Math.min(critical, reach);
    const isShown = critical <= reach;
    const trace = name === 'z' ? 'trace dashed' : 'trace';
    const text = `${name}* = ${format.number(new Decimal(critical), 3)}${isShown ? '' : ' →'}`;
    return (
      <g data-tone={name === 't' ? 'purple' : 'teal'}>
        <path class="shade tail" d={shape.area(-reach, -cut) + shape.area(cut, reach)} />
        <path class={trace} d={shape.line(-reach, reach)} />
        {isShown && (
          <path class="cut" d={[-cut, cut].map((end) => `M${x(end)},${BASELINE}V${labelY + 6}`).join('')} />
        )}
        <Label x={x(cut) - 2} y={labelY} width={width} anchor="start" text={text} />
        <path class={trace} d={`M0,${name === 'z' ? TOP : TOP + 19}h20`} />
        <Label
          x={26}
          y={name === 'z' ? TOP + 4 : TOP + 23}
          width={width}
          anchor="start"
          text={name === 'z' ? 'z (normal)' : `t, df = ${brief(df, format, 4)}`}
        />
      </g>
    );
  }

  return {
    stops: TABLE_SCORES.map((score) => {
      const [normal, student] = heights(score, props);
      return {
        x: x(score),
        y: y(density(score, df)),
        text: `Height at ${brief(score, format)}: z ${normal}, t ${student}`,
      };
    }),
    marks: (
      <>
        {bell('z', z, 92)}
        {bell('t', t, 128)}
        <BottomAxis ticks={line.ticks} width={width} y={BASELINE} title="Standard errors from the centre" />
      </>
    ),
  };
}

/** The normal and t curves, with the tails beyond each one's critical value shaded. */
export function TailsChart(props: Props): VNode {
  const table = (): string[][] => [
    ['Standard errors', 'Height of z', 'Height of t'],
    ...TABLE_SCORES.map((score) => [brief(score, props.format), ...heights(score, props)]),
  ];
  return (
    <Figure
      format={props.format}
      title="Two curves, with equal areas in their shaded tails"
      takeaway={props.takeaway}
      height={BASELINE + 40}
      draw={(width) => draw(props, width)}
      table={table}
    />
  );
}
