import tDensity from '@stdlib/stats-base-dists-t-pdf';

/** The height of Student's t curve with `df` degrees of freedom, or else of the standard normal curve. */
export function density(x: number, df?: number): number {
  return df === undefined ? Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI) : tDensity(x, df);
}
