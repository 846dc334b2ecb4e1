import type { Progress } from './progress.ts';

export interface Tally {
  right: number;
  outOf: number;
}

/** How a student is doing at one kind of problem. */
export interface Standing extends Tally {
  /** Whether a miss has yet to be made good. */
  isDue: boolean;
  /** The slips named since the kind became due, latest first. */
  slips: string[];
  lastTried: number;
}

const RIGHT_IN_A_ROW_TO_CLEAR = 2;

export function standingIn({ attempts }: Progress, kind: string): Standing {
  const own = attempts.filter((attempt) => attempt.kind === kind);
  let owed = 0;
  let slips: string[] = [];
  for (const { isRight, mistake } of own) {
    owed = isRight ? Math.max(0, owed - 1) : RIGHT_IN_A_ROW_TO_CLEAR;
    if (owed === 0) slips = [];
    else if (mistake) slips = [...new Set([mistake, ...slips])];
  }
  return {
    right: own.filter(({ isRight }) => isRight).length,
    outOf: own.length,
    isDue: owed > 0,
    slips,
    lastTried: own.at(-1)?.at ?? 0,
  };
}

/** A lesson's self-checks that have been got right. `outOf` is 0 until one is tried. */
export function lessonTally({ lessons }: Progress, slug: string): Tally {
  const record = lessons.find(({ lesson }) => lesson === slug);
  return { right: record?.right.length ?? 0, outOf: record?.questions.length ?? 0 };
}
