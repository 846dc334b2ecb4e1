import { scaleLinear } from 'd3-scale';
import { area, curveLinear, curveMonotoneX } from 'd3-shape';
import type { VNode } from 'preact';
import type { Table } from '../../calculations/model.ts';
import { rowsOf } from '../../exports/rows.ts';
import type { Tone, Unit } from '../../input/fields.ts';
import type { Format } from '../../input/format.ts';
import { Decimal } from '../../math/decimal.ts';
import { BottomAxis, LeftAxis } from './Axis.tsx';
import { type Drawing, Figure } from './Figure.tsx';
import { Label, textWidth } from './Label.tsx';
import { LINE_HEIGHT, spreadLabels, wrapLabel } from './line-labels.ts';
import { brief, numberLine } from './number-line.ts';

export interface Series {
  /** The label of a column of the table. */
  column: string;
  /** A series without one is there for comparison. */
  tone?: Tone;
  /** `stack` is an area on top of the stacks before it. */
  style: 'line' | 'dashed' | 'stack';
}

interface Props {
  takeaway: string;
  format: Format;
  /** Its caption is the chart's title, and its first column runs along the bottom. */
  table: Table;
  series: readonly Series[];
  yTitle: string;
  yUnit: Unit;
  /** Joins the points with straight lines, for values that change in steps. */
  isAngular?: boolean;
  marker?: { x: number; y: number; label: string } | undefined;
}

const TOP = 38;
const BASELINE = 238;
const compactFormats = new Map<string, Intl.NumberFormat>();

function tickLabel(value: number, reach: number, format: Format): string {
  if (reach < 1e4 || reach >= 1e15) return brief(value, format);
  const compact =
    compactFormats.get(format.locale) ??
    new Intl.NumberFormat(format.locale, {
      notation: 'compact',
      maximumSignificantDigits: 3,
      numberingSystem: 'latn',
    });
  compactFormats.set(format.locale, compact);
  return compact.format(value);
}

function layersOf(table: Table, series: readonly Series[]): (Series & { low: number[]; high: number[] })[] {
  let floor = table.rows.map(() => 0);
  return series.map((one) => {
    const index = table.columns.findIndex(({ label }) => label === one.column);
    const values = table.rows.map((row) => Number(row[index]));
    if (one.style !== 'stack') return { ...one, low: values, high: values };
    const low = floor;
    floor = values.map((value, row) => value + (low[row] ?? 0));
    return { ...one, low, high: floor };
  });
}

/** Lines and stacked areas, drawn from the very table that the reader can open. */
export function SeriesChart({
  takeaway,
  format,
  table,
  series,
  yTitle,
  yUnit,
  isAngular,
  marker,
}: Props): VNode {
  const xs = table.rows.map(([x]) => Number(x));
  const layers = layersOf(table, series);
  const heights = [0, ...layers.flatMap(({ high }) => high)];
  const y = scaleLinear([Math.min(...heights), Math.max(...heights) || 1], [BASELINE, TOP]).nice(5);
  const reach = Math.max(...y.domain().map(Math.abs));
  const ticks = y.ticks(5).map((value) => ({ position: y(value), label: tickLabel(value, reach, format) }));
  const names = layers.map(({ column }) => wrapLabel(column));
  const ends = layers.map(({ low, high }) => y(((low.at(-1) ?? 0) + (high.at(-1) ?? 0)) / 2));
  const nameTops = spreadLabels(
    ends.map((end, index) => ({ y: end, lines: names[index]?.length ?? 1 })),
    TOP - 10,
    BASELINE,
  );
  const sign = yUnit === 'money' ? format.withUnit('1', 'money').replace(/1|\s/g, '') : '';

  function readout(index: number): string {
    const [headings = [], row = []] = rowsOf({ ...table, rows: table.rows.slice(index, index + 1) }, format);
    return row.map((cell, column) => `${headings[column]}: ${cell}`).join('\n');
  }

  function draw(width: number): Drawing {
    const left = Math.max(...ticks.map(({ label }) => textWidth(label))) + 8;
    const right = Math.max(...names.flat().map(textWidth)) + 14;
    const [from = 0, to = 0] = [xs[0], xs.at(-1)];
    const line = numberLine(
      { origin: new Decimal(0), originName: 'zero', from, to: to > from ? to : from + 1 },
      width,
      format,
      [left, right],
    );
    const shapes = layers.map(({ low, high }) =>
      area<number>(
        (x) => line.atOffset(x),
        (_, row) => y(low[row] ?? 0),
        (_, row) => y(high[row] ?? 0),
      ).curve(isAngular ? curveLinear : curveMonotoneX),
    );
    const lead = layers.findLast(({ style }) => style === 'stack') ?? layers[0];
    return {
      isSweep: true,
      stops: xs.map((x, row) => ({
        x: line.atOffset(x),
        y: y(lead?.high[row] ?? 0),
        get text() {
          return readout(row);
        },
      })),
      marks: (
        <>
          <LeftAxis ticks={ticks} width={width - right} x={left} />
          <Label
            kind="soft"
            x={0}
            y={12}
            width={width}
            anchor="start"
            text={sign ? `${yTitle} (${sign})` : yTitle}
          />
          {layers.map(({ style, tone }, index) => (
            <g data-tone={tone} class={tone ? undefined : 'compared'}>
              {style === 'stack' && <path class="shade" d={shapes[index]?.(xs) ?? ''} />}
              <path
                class={style === 'dashed' ? 'trace dashed' : 'trace'}
                d={shapes[index]?.lineY1()(xs) ?? ''}
              />
              {names[index]?.map((text, row) => (
                <Label
                  x={width - right + 6}
                  y={(nameTops[index] ?? 0) + (row + 1) * LINE_HEIGHT}
                  width={width}
                  anchor="start"
                  text={text}
                />
              ))}
            </g>
          ))}
          {marker && (
            <>
              <path class="guide" d={`M${line.atOffset(marker.x)},${BASELINE}V${TOP}`} />
              <circle class="estimate" cx={line.atOffset(marker.x)} cy={y(marker.y)} r={4.5} />
              <Label
                x={Math.max(line.atOffset(marker.x) - 5, left + textWidth(marker.label))}
                y={TOP - 8}
                width={width}
                anchor="end"
                text={marker.label}
              />
            </>
          )}
          <BottomAxis
            ticks={line.ticks}
            width={width - right + 16}
            left={left}
            y={BASELINE}
            title={table.columns[0]?.label ?? ''}
          />
        </>
      ),
    };
  }

  return (
    <Figure
      {...{ takeaway, format, draw }}
      title={table.caption}
      height={BASELINE + 40}
      table={() => rowsOf(table, format)}
      plainTable={() => rowsOf(table)}
    />
  );
}
