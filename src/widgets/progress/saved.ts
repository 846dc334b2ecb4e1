import type { Attempt } from '../../practice/progress/progress.ts';
import { createStore, PROGRESS_KEY, type Snapshot } from '../../practice/progress/store.ts';

const CHANGE_EVENT = 'ci-notebook:progress';

/** This browser's progress. */
export const savedProgress = createStore(
  () => localStorage,
  () => dispatchEvent(new Event(CHANGE_EVENT)),
);

export function recordAttempt(attempt: Omit<Attempt, 'at'>): void {
  savedProgress.add({ attempts: [{ ...attempt, at: Date.now() }] });
}

/** Calls `show` now and after every change, in this tab or another. The function returned stops that. */
export function watchProgress(show: (snapshot: Snapshot) => void): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  const update = (): void => show(savedProgress.read());
  addEventListener(CHANGE_EVENT, update, { signal });
  addEventListener('storage', ({ key }) => (key ?? PROGRESS_KEY) === PROGRESS_KEY && update(), { signal });
  // A page brought back by the Back button heard nothing while it was away.
  addEventListener('pageshow', ({ persisted }) => persisted && update(), { signal });
  update();
  return () => watching.abort();
}
