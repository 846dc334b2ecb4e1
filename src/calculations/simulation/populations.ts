import { randomBernoulli, randomGamma, randomLcg, randomNormal } from 'd3-random';
import { density } from '../../math/density.ts';

type Source = () => number;

/** Something to draw samples from, whose true mean is known. */
export interface Population {
  name: ShapeName | 'yes-no';
  mean: number;
  sd: number;
  /** The range of values worth drawing on a chart. */
  extent: readonly [number, number];
  /** Left out for yes or no, which has only the values 1 and 0. */
  density?: (value: number) => number;
  sampler(source: Source): Source;
}

/** A shape with mean 0 and standard deviation 1. */
type Shape = Required<Pick<Population, 'density' | 'sampler'>>;

// The figures of the lessons' worked example. Every shape shares them, so that only the shape differs.
const MEAN = 72;
const SD = 15;
const SDS_SHOWN = 3.5;

const UNIFORM_REACH = Math.sqrt(3);
const PEAK_OFFSET = 0.9;
const PEAK_SD = Math.sqrt(1 - PEAK_OFFSET ** 2);

const SHAPES = {
  normal: { density: (z) => density(z), sampler: (source) => randomNormal.source(source)() },
  // A gamma distribution of shape 2.
  skewed: {
    density(z) {
      const x = Math.max(0, 2 + z * Math.SQRT2);
      return Math.SQRT2 * x * Math.exp(-x);
    },
    sampler(source) {
      const gamma = randomGamma.source(source)(2);
      return () => (gamma() - 2) / Math.SQRT2;
    },
  },
  uniform: {
    density: (z) => (Math.abs(z) <= UNIFORM_REACH ? 1 / (2 * UNIFORM_REACH) : 0),
    sampler: (source) => () => (2 * source() - 1) * UNIFORM_REACH,
  },
  'two-peaked': {
    density: (z) =>
      (density((z - PEAK_OFFSET) / PEAK_SD) + density((z + PEAK_OFFSET) / PEAK_SD)) / (2 * PEAK_SD),
    sampler(source) {
      const peak = randomNormal.source(source)(0, PEAK_SD);
      return () => peak() + (source() < 0.5 ? -PEAK_OFFSET : PEAK_OFFSET);
    },
  },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;

export function measurements(name: ShapeName): Population {
  const shape: Shape = SHAPES[name];
  return {
    name,
    mean: MEAN,
    sd: SD,
    extent: [MEAN - SDS_SHOWN * SD, MEAN + SDS_SHOWN * SD],
    density: (value) => shape.density((value - MEAN) / SD) / SD,
    sampler(source) {
      const draw = shape.sampler(source);
      return () => MEAN + SD * draw();
    },
  };
}

export function yesOrNo(proportion: number): Population {
  return {
    name: 'yes-no',
    mean: proportion,
    sd: Math.sqrt(proportion * (1 - proportion)),
    extent: [0, 1],
    sampler: (source) => randomBernoulli.source(source)(proportion),
  };
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Draws values from a population: always the same ones for the same seed. */
export function seededDraws(population: Population, seed: number): Source {
  // Neighbouring seeds would otherwise start with almost the same value.
  return population.sampler(randomLcg((seed * GOLDEN_RATIO) % 1));
}
