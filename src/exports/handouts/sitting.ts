/** Untried or unsolved, solved, or given up by opening the solution. */
export type Result = 'open' | 'solved' | 'shown';

/** How far a student is through a packaged set. */
export interface Sitting {
  current: number;
  results: readonly Result[];
}

const RESULTS: readonly Result[] = ['open', 'solved', 'shown'];

/** One character a problem, far inside SCORM 1.2's 4,096. */
export function writeSitting({ current, results }: Sitting, fingerprint: string): string {
  return ['1', fingerprint, current, results.map((result) => RESULTS.indexOf(result)).join('')].join('.');
}

/** Resumes from saved text if it belongs to this set, and otherwise starts afresh. */
export function readSitting(text: string, fingerprint: string, count: number): Sitting {
  const [, owner, current = '', digits = ''] = /^1\.(\w+)\.(\d+)\.([012]+)$/.exec(text) ?? [];
  const isOurs = owner === fingerprint && digits.length === count && Number(current) < count;
  return {
    current: isOurs ? Number(current) : 0,
    results: Array.from(
      { length: count },
      (_, index) => (isOurs && RESULTS[Number(digits[index])]) || 'open',
    ),
  };
}

export function solvedIn({ results }: Sitting): number {
  return results.filter((result) => result === 'solved').length;
}

export function isFinished({ results }: Sitting): boolean {
  return !results.includes('open');
}
