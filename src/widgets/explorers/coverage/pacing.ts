import type { Run } from '../../../calculations/simulation/coverage.ts';

/** Stops something that is under way. */
export type Cancel = () => void;

// Well under the 50 ms at which a task is felt, leaving room to redraw.
const SLICE_MS = 8;
const REDRAW_MS = 50;

/**
 * Draws samples until there are `goal`, in short slices so that the page keeps responding. It starts slowly and
 * takes `duration` milliseconds, or longer if the work does.
 */
export function drawInSlices(
  run: Run,
  goal: number,
  duration: number,
  report: (isDone: boolean) => void,
): Cancel {
  const [from, startedAt] = [run.count(), performance.now()];
  let reportedAt = startedAt;
  let timer = setTimeout(slice);

  function slice(): void {
    const now = performance.now();
    const progress = duration > 0 ? Math.min(1, (now - startedAt) / duration) : 1;
    const due = Math.ceil(from + (goal - from) * progress ** 2);
    while (run.count() < due && performance.now() - now < SLICE_MS) run.draw();

    const isDone = run.count() >= goal;
    if (isDone || now - reportedAt >= REDRAW_MS) {
      reportedAt = now;
      report(isDone);
    }
    if (!isDone) timer = setTimeout(slice, run.count() < due ? 0 : SLICE_MS);
  }
  return () => clearTimeout(timer);
}

/** Calls each function in turn, the given number of milliseconds from now. */
export function schedule(cues: readonly (readonly [number, () => void])[]): Cancel {
  const timers = cues.map(([delay, cue]) => setTimeout(cue, delay));
  return () => timers.forEach(clearTimeout);
}
