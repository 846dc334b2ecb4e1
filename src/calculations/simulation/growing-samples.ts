import { momentsOf } from './moments.ts';
import { type Population, seededDraws } from './populations.ts';

export const SAMPLES = 200;
export const LARGEST_SIZE = 400;

export interface Spread {
  size: number;
  mean: number;
  sd: number;
  se: number;
}

/** Samples that gain a value at a time, so that a larger size keeps the values of a smaller one. */
export interface GrowingSamples {
  /** The first sample's values. */
  values(size: number): Float64Array;
  /** The first sample's figures. */
  spread(size: number): Spread;
  /** The mean of every sample. */
  means(size: number): Float64Array;
}

export function growSamples(population: Population, seed: number): GrowingSamples {
  const nextValue = seededDraws(population, seed);
  const all = new Float64Array(SAMPLES * LARGEST_SIZE).map(() => nextValue());
  const sample = (index: number, size: number): Float64Array =>
    all.subarray(index * LARGEST_SIZE, index * LARGEST_SIZE + size);

  return {
    values: (size) => sample(0, size),
    spread(size) {
      const moments = momentsOf(sample(0, size));
      return { ...moments, se: moments.sd / Math.sqrt(size) };
    },
    means: (size) => new Float64Array(SAMPLES).map((_, index) => momentsOf(sample(index, size)).mean),
  };
}
