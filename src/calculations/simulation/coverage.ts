import { type Interval, intervalRule, type Method, sideMissed } from './interval-rules.ts';
import { momentsOf } from './moments.ts';
import { type Population, seededDraws } from './populations.ts';

export interface Experiment {
  population: Population;
  size: number;
  /** In percent. */
  level: number;
  method: Method;
  seed: number;
}

/** One sample's interval, and whether it caught the truth. */
export interface Trial extends Interval {
  /** From 1. */
  number: number;
  side: ReturnType<typeof sideMissed>;
}

export interface Score {
  count: number;
  hits: number;
}

/** A run so far. Later draws leave it unchanged. */
export interface Tally extends Score {
  /** The misses that lie wholly below the truth. */
  tooLow: number;
  /** The last trials, newest first. */
  recent: readonly Trial[];
  /** The values of the newest sample. */
  values: Float64Array;
  /** The score as it went: at every trial at first, then evenly on a log scale, and ending with the newest. */
  history: readonly Score[];
}

export interface Run {
  count(): number;
  /** Draws one more sample. */
  draw(): void;
  tally(): Tally;
}

export const RECENT_TRIALS = 100;
export const MOST_TRIALS = 100_000;
const HISTORY_RATIO = 1.02;

/** Repeated sampling, a sample at a time. The samples depend on the population, size and seed alone. */
export function startRun({ population, size, level, method, seed }: Experiment): Run {
  const nextValue = seededDraws(population, seed);
  const rule = intervalRule(method, size, level);
  const values = new Float64Array(size);
  const recent: Trial[] = [];
  const history: Score[] = [];
  let [count, hits, tooLow] = [0, 0, 0];

  return {
    count: () => count,
    draw() {
      for (let index = 0; index < size; index++) values[index] = nextValue();
      const interval = rule(momentsOf(values));
      const side = sideMissed(interval, population.mean);
      count += 1;
      if (!side) hits += 1;
      if (side === 'below') tooLow += 1;
      if (recent.unshift({ ...interval, number: count, side }) > RECENT_TRIALS) recent.pop();
      if (count >= (history.at(-1)?.count ?? 0) * HISTORY_RATIO) history.push({ count, hits });
    },
    tally: () => ({
      count,
      hits,
      tooLow,
      recent: [...recent],
      values: values.slice(0, count > 0 ? size : 0),
      history: count > 0 ? [...history.filter((score) => score.count < count), { count, hits }] : [],
    }),
  };
}

/** The share of intervals that caught the truth, in percent. */
export function coverageOf({ count, hits }: Score): number {
  return (100 * hits) / count;
}
