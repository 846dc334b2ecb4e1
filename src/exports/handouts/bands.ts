/** A run of answers, both ends included, counted in units of the last decimal asked for. */
export type Band = readonly [low: number, high: number];

/** Few enough for a teacher to read through in an LMS's editor. */
const MOST_BANDS = 10;
/** A wider gap is never closed, however many bands that leaves: it would credit too much that no route explains. */
const widestGap = (exact: number): number => Math.max(4, Math.abs(exact) / 10_000);

/**
 * Covers the credited answers with bands that hold no mistake. Neighbours join; if there are still too many bands,
 * the narrowest gaps are closed. `exact` comes first and alone, since an LMS shows its first answer as the right one.
 */
export function bandsFor(exact: number, credited: readonly number[], mistakes: readonly number[]): Band[] {
  const barred = [exact, ...mistakes];
  const points = [...new Set(credited)].filter((point) => !barred.includes(point)).sort((a, b) => a - b);
  const gaps = points.slice(1).map((high, index) => ({ low: points[index] ?? high, high }));
  const closable = gaps
    .filter(
      ({ low, high }) =>
        high - low <= widestGap(exact) && !barred.some((point) => low < point && point < high),
    )
    .sort((a, b) => a.high - a.low - (b.high - b.low));
  const surplus = points.length - (MOST_BANDS - 1);
  const joined = new Set(
    closable.filter(({ low, high }, rank) => high - low === 1 || rank < surplus).map(({ high }) => high),
  );

  const bands: Band[] = [];
  for (const point of points) bands.push([joined.has(point) ? (bands.pop()?.[0] ?? point) : point, point]);
  return [[exact, exact], ...bands];
}
