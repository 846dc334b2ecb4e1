import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import {
  type Experiment,
  MOST_TRIALS,
  RECENT_TRIALS,
  type Run,
  startRun,
  type Tally,
} from '../../../calculations/simulation/coverage.ts';
import type { Arrival } from '../../../charts/statistics/SamplingStage.tsx';
import { type Cancel, drawInSlices, schedule } from './pacing.ts';

interface Scene {
  run: Run;
  tally: Tally;
  /** A sample that is being drawn slowly. It joins the tally once it is judged. */
  arrival?: Arrival;
  isBusy: boolean;
}

export interface RunState extends Omit<Scene, 'run'> {
  /** Whether the reader has pressed any button. */
  isTouched: boolean;
  drawSlowly(): void;
  drawMany(count: number): void;
  stop(): void;
  restart(): void;
}

const STAGE_MS = { estimate: 1800, interval: 3000, judged: 4500 };
const BATCH_MS = 3000;

// Kept outside the component, which is taken down while a field is half typed.
const goals = new Map<string, number>();

const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** A run that starts with `drawn` samples. A changed experiment is rerun to the same count, for comparison. */
export function useRun(id: string, experiment: Experiment, drawn: number): RunState {
  const key = `${id} ${drawn}`;
  const goal = (): number => goals.get(key) ?? drawn;
  const cancel = useRef<Cancel>();
  const [restarts, setRestarts] = useState(0);

  const opening = useMemo((): Scene => {
    const run = startRun(experiment);
    while (run.count() < Math.min(goal(), RECENT_TRIALS)) run.draw();
    return { run, tally: run.tally(), isBusy: run.count() < goal() };
  }, [experiment, key, restarts]);
  const { run } = opening;
  const [latest, setScene] = useState(opening);
  const scene = latest.run === run ? latest : opening;
  const show = (isBusy: boolean): void => setScene({ run, tally: run.tally(), isBusy });

  function aimFor(count: number): void {
    cancel.current?.();
    goals.set(key, Math.min(count, MOST_TRIALS));
  }

  function catchUp(duration: number): void {
    const isStill = prefersStillness();
    cancel.current = drawInSlices(run, goal(), isStill ? 0 : duration, (isDone) => {
      if (isDone || !isStill) show(!isDone);
    });
  }

  useLayoutEffect(() => {
    if (opening.isBusy) catchUp(0);
    return () => cancel.current?.();
  }, [opening]);

  return {
    ...scene,
    isTouched: goals.has(key),
    drawSlowly() {
      if (run.count() >= MOST_TRIALS) return;
      aimFor(run.count() + 1);
      const tally = run.tally();
      run.draw();
      const after = run.tally();
      const finish = (): void =>
        setScene({ run, tally: after, arrival: { stage: 'judged', tally: after }, isBusy: false });
      if (prefersStillness()) return finish();
      const reach = (stage: Arrival['stage']): void =>
        setScene({ run, tally, arrival: { stage, tally: after }, isBusy: true });
      reach('values');
      cancel.current = schedule([
        [STAGE_MS.estimate, () => reach('estimate')],
        [STAGE_MS.interval, () => reach('interval')],
        [STAGE_MS.judged, finish],
      ]);
    },
    drawMany(count) {
      aimFor(goal() + count);
      show(true);
      catchUp(BATCH_MS);
    },
    stop() {
      aimFor(run.count());
      show(false);
    },
    restart() {
      aimFor(0);
      setRestarts(restarts + 1);
    },
  };
}
