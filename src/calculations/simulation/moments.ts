/** A sample, as far as an interval depends on it. */
export interface Moments {
  size: number;
  mean: number;
  sd: number;
}

/** The mean and standard deviation of two or more simulated values. */
export function momentsOf(values: Float64Array): Moments {
  const size = values.length;
  let sum = 0;
  for (const value of values) sum += value;
  const mean = sum / size;
  let squares = 0;
  for (const value of values) squares += (value - mean) ** 2;
  return { size, mean, sd: Math.sqrt(squares / (size - 1)) };
}
