import { useEffect, useState } from 'preact/hooks';

/** Loads a module once it is wanted. Gives "failed" if it could not be fetched. */
export function useLoaded<Module extends object>(
  load: () => Promise<Module>,
  isWanted: boolean,
  preloaded?: Module,
): Module | 'failed' | undefined {
  const [module, setModule] = useState<Module | 'failed' | undefined>(preloaded);
  useEffect(() => {
    if (isWanted && typeof module !== 'object') load().then(setModule, () => setModule('failed'));
  }, [isWanted]);
  return module;
}
