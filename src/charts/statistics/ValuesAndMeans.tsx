import type { VNode } from 'preact';
import { type GrowingSamples, SAMPLES } from '../../calculations/simulation/growing-samples.ts';
import { momentsOf } from '../../calculations/simulation/moments.ts';
import type { Population } from '../../calculations/simulation/populations.ts';
import type { Format } from '../../input/format.ts';
import { Decimal } from '../../math/decimal.ts';
import { BottomAxis } from '../kit/Axis.tsx';
import { type Drawing, Figure } from '../kit/Figure.tsx';
import { clamp, Label } from '../kit/Label.tsx';
import { numberLine } from '../kit/number-line.ts';
import { dotDiameter, dotPath, pileDots } from './dots.ts';
import { PopulationShape } from './PopulationShape.tsx';

interface Props {
  population: Population;
  samples: GrowingSamples;
  size: number;
  format: Format;
}

const [VALUES_BASE, MEANS_BASE, PILE_HEIGHT] = [106, 262, 84];
const AXIS = MEANS_BASE + 36;

/** One sample's values above the means of many samples, on one axis: s measures the first, and SE the second. */
export function ValuesAndMeans({ population, samples, size, format }: Props): VNode {
  const { mean, sd, se } = samples.spread(size);
  const means = samples.means(size);
  const ofMeans = momentsOf(means);
  const show = (value: number): string => format.number(new Decimal(value), 2);
  const panels = [
    {
      name: `The ${size} values of one sample`,
      values: samples.values(size),
      base: VALUES_BASE,
      tone: 'orange',
      centre: mean,
      reach: sd,
      label: `s = ${show(sd)}`,
      spread: sd,
    },
    {
      name: `The means of ${SAMPLES} samples of ${size}`,
      values: means,
      base: MEANS_BASE,
      tone: 'blue',
      centre: ofMeans.mean,
      reach: se,
      label: `SE = ${show(se)}`,
      spread: ofMeans.sd,
    },
  ];

  function draw(width: number): Drawing {
    const [from, to] = population.extent;
    const line = numberLine({ origin: 0, originName: 'zero', from, to }, width, format);
    const x = (value: number): number => clamp(line.atOffset(value), 5, width - 5);
    return {
      stops: panels.map(({ name, base, centre, spread }) => ({
        x: x(centre),
        y: base + 11,
        text: `${name} have a standard deviation of ${show(spread)}`,
      })),
      marks: (
        <>
          <g class="backdrop">
            <PopulationShape {...{ population, line, format }} baseline={VALUES_BASE} height={PILE_HEIGHT} />
          </g>
          {panels.map(({ name, values, base, tone, centre, reach, label }) => {
            const { points, diameter } = pileDots(
              Array.from(values, x),
              base,
              PILE_HEIGHT,
              Math.max(width / 130, dotDiameter(values.length)),
            );
            const [left, right] = [x(centre - reach), x(centre + reach)];
            return (
              <g class="interval" data-tone={tone}>
                <Label
                  kind="soft"
                  x={0}
                  y={base - PILE_HEIGHT - 9}
                  width={width}
                  anchor="start"
                  text={name}
                />
                <path class="grid" d={`M0,${base}H${width}`} />
                <path class="dots" stroke-width={diameter * 0.88} d={dotPath(points)} />
                <path
                  class="bar"
                  d={`M${left},${base + 6}v10m0,-5H${right}m0,-5v10M${x(centre)},${base + 8}v6`}
                />
                <Label x={x(centre)} y={base + 30} width={width} text={`${label} each way`} />
              </g>
            );
          })}
          <BottomAxis ticks={line.ticks} width={width} y={AXIS} title="Value" />
        </>
      ),
    };
  }

  return (
    <Figure
      format={format}
      title="Values vary more than means do"
      takeaway={`The standard error of one sample predicts that means vary by ${show(se)}; the ${SAMPLES} means have a standard deviation of ${show(ofMeans.sd)}.`}
      height={AXIS + 40}
      draw={draw}
      table={() => [
        ['What', 'Centre', 'Standard deviation'],
        ...panels.map(({ name, centre, spread }) => [name, show(centre), show(spread)]),
      ]}
    />
  );
}
