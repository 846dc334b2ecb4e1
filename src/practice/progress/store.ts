import { type Fault, MAX_FILE_LENGTH, type Parsed, parseProgress, writeProgress } from './file.ts';
import { merge, NO_PROGRESS, type Progress } from './progress.ts';

export const PROGRESS_KEY = 'ci-notebook:progress';

export interface TextStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Why progress is being kept only in memory. */
export type Trouble = Fault | 'blocked' | 'full';

export interface Snapshot {
  progress: Progress;
  trouble?: Trouble | undefined;
  /** What storage holds, if it cannot be read. */
  unreadable?: string | undefined;
}

export interface ProgressStore {
  read(): Snapshot;
  add(news: Partial<Progress>): void;
  /** Adds what an exported file holds to what is here. */
  import(text: string): Parsed;
  /** Erases everything. Nothing else removes data that cannot be read. */
  reset(): void;
}

/** `open` is a function because merely naming blocked storage throws. */
export function createStore(open: () => TextStorage, onChange?: () => void): ProgressStore {
  let unsaved: Progress | undefined;

  // Never cached: another tab may have written since.
  function stored(): Snapshot {
    try {
      const text = open().getItem(PROGRESS_KEY);
      if (text === null) return { progress: NO_PROGRESS };
      const parsed = parseProgress(text);
      return parsed.ok
        ? { progress: parsed.progress }
        : { progress: NO_PROGRESS, trouble: parsed.fault, unreadable: text };
    } catch {
      return { progress: NO_PROGRESS, trouble: 'blocked' };
    }
  }

  function save(progress: Progress): boolean {
    const text = writeProgress(progress);
    // Anything longer would be refused as damaged when read back.
    if (text.length > MAX_FILE_LENGTH) return false;
    try {
      open().setItem(PROGRESS_KEY, text);
      return true;
    } catch {
      return false;
    }
  }

  function add(news: Partial<Progress>): void {
    unsaved = merge(unsaved ?? NO_PROGRESS, { ...NO_PROGRESS, ...news });
    const { progress, trouble } = stored();
    if (!trouble && save(merge(progress, unsaved))) unsaved = undefined;
    onChange?.();
  }

  return {
    add,
    read() {
      const saved = stored();
      if (!unsaved) return saved;
      return { ...saved, progress: merge(saved.progress, unsaved), trouble: saved.trouble ?? 'full' };
    },
    import(text) {
      const parsed = parseProgress(text);
      if (parsed.ok) add(parsed.progress);
      return parsed;
    },
    reset() {
      unsaved = undefined;
      try {
        open().removeItem(PROGRESS_KEY);
      } catch {
        // Blocked storage holds nothing to erase.
      }
      onChange?.();
    },
  };
}
