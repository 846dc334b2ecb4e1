import {
  isFinished,
  readSitting,
  type Sitting,
  solvedIn,
  writeSitting,
} from '../../../exports/handouts/sitting.ts';

/** Keeps a student's place and score between visits. */
export interface Keeper {
  isLms: boolean;
  start: Sitting;
  /** Gives a warning if the score did not reach the LMS. */
  save(sitting: Sitting): string | undefined;
}

/** SCORM 1.2's calls. They answer with the strings "true" and "false", though some LMSs give booleans. */
interface ScormApi {
  LMSInitialize(empty: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
}

const NOT_SAVED =
  'Your course site did not take your score. Check your connection, or open this activity again.';

const succeeded = (answer: unknown): boolean => String(answer) === 'true';

function apiFrom(start: Window | null | undefined): ScormApi | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: ScormApi };
      if (API) return API;
    } catch {
      // A frame of another origin cannot be read, but one above it may be ours again.
    }
  }
  return undefined;
}

function clockTime(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

function lmsKeeper(api: ScormApi, fingerprint: string, count: number): Keeper {
  api.LMSInitialize('');
  const start = readSitting(String(api.LMSGetValue('cmi.suspend_data')), fingerprint, count);
  const isLookingOnly = ['review', 'browse'].includes(String(api.LMSGetValue('cmi.core.lesson_mode')));
  const sessionTime = (): string => clockTime(performance.now());
  addEventListener(
    'pagehide',
    () => {
      if (!isLookingOnly) api.LMSSetValue('cmi.core.session_time', sessionTime());
      api.LMSFinish('');
    },
    { once: true },
  );

  function save(sitting: Sitting): string | undefined {
    if (isLookingOnly) return undefined;
    const isTried = sitting.results.some((result) => result !== 'open');
    const values = {
      'cmi.suspend_data': writeSitting(sitting, fingerprint),
      // Merely opening the set should not put a zero in the gradebook.
      ...(isTried && {
        'cmi.core.score.min': '0',
        'cmi.core.score.max': '100',
        'cmi.core.score.raw': String(Math.round((10_000 * solvedIn(sitting)) / count) / 100),
      }),
      'cmi.core.lesson_status': isFinished(sitting) ? 'completed' : 'incomplete',
      // Set now and not on leaving, which a closed tab may never report.
      'cmi.core.exit': isFinished(sitting) ? '' : 'suspend',
      'cmi.core.session_time': sessionTime(),
    };
    const answers = Object.entries(values).map(([name, value]) => api.LMSSetValue(name, value));
    return [...answers, api.LMSCommit('')].every(succeeded) ? undefined : NOT_SAVED;
  }

  return { isLms: true, start, save };
}

function browserKeeper(fingerprint: string, count: number): Keeper {
  const key = `ci-notebook:set:${fingerprint}`;
  let saved = '';
  try {
    saved = localStorage.getItem(key) ?? '';
  } catch {
    // Storage is blocked, so the set starts afresh.
  }
  return {
    isLms: false,
    start: readSitting(saved, fingerprint, count),
    save(sitting) {
      try {
        localStorage.setItem(key, writeSitting(sitting, fingerprint));
      } catch {
        // The sitting lasts as long as the page.
      }
      return undefined;
    },
  };
}

/** The LMS that launched this page or, if there is none, the browser's own storage. */
export function findKeeper(fingerprint: string, count: number): Keeper {
  const api = apiFrom(window) ?? apiFrom(top?.opener as Window | null);
  return api ? lmsKeeper(api, fingerprint, count) : browserKeeper(fingerprint, count);
}
