import { tickStep } from 'd3-array';
import type { Sample } from '../../math/sample.ts';

export interface Bin {
  from: number;
  to: number;
  count: number;
  outliers: number;
}

const MOST_BINS = 40;
// Keeps a value such as 0.3 out of the bin below, where float division would put it.
const NUDGE = 1e-6;
// Any narrower, relative to the values, and floats could not tell a bin's edges apart.
const FINEST = 1e-13;

export function isOutlier(value: number, { fences }: Sample): boolean {
  return value < fences[0] || value > fences[1];
}

function countBins(sample: Sample): Bin[] {
  const { numbers, min, max } = sample;
  const length = Math.max(max - min, Math.abs(max) * FINEST * MOST_BINS) || 1;
  const wanted = tickStep(0, length, Math.min(MOST_BINS, Math.sqrt(numbers.length)));
  const step = numbers.every(Number.isInteger) ? Math.max(1, wanted) : wanted;
  const start = Math.floor(min / step + NUDGE) * step;
  const binOf = (value: number): number => Math.max(0, Math.floor((value - start) / step + NUDGE));
  const bins = Array.from({ length: binOf(max) + 1 }, (_, index) => ({
    from: start + index * step,
    to: start + (index + 1) * step,
    count: 0,
    outliers: 0,
  }));
  for (const value of numbers) {
    const bin = bins[binOf(value)];
    if (!bin) continue;
    bin.count += 1;
    if (isOutlier(value, sample)) bin.outliers += 1;
  }
  return bins;
}

// An edit to another field must not count a million values again.
const counted = new WeakMap<Float64Array, Bin[]>();

/** A histogram of raw data, in bins of a round width. */
export function binsOf(sample: Sample): Bin[] {
  const bins = counted.get(sample.numbers) ?? countBins(sample);
  counted.set(sample.numbers, bins);
  return bins;
}
