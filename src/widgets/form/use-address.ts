import { useEffect, useLayoutEffect } from 'preact/hooks';
import { inputsFromQuery, privateQuery } from '../../input/query.ts';
import type { FormState } from './use-form.ts';

// Longer than the gap between key presses. A change of address is slow on a phone, and Safari limits their rate.
const PAUSE_MS = 600;

/** Changes the page's query without adding to its history. */
export function updateQuery(change: (query: URLSearchParams) => void, fragment?: string): void {
  const address = new URL(location.href);
  change(address.searchParams);
  if (fragment !== undefined) address.hash = fragment;
  try {
    history.replaceState(history.state, '', address);
  } catch {
    // Some sandboxed frames forbid this, and the widget works without it.
  }
}

/** Starts a form from the page's address, and keeps its inputs there. */
export function useAddress(state: FormState, isWanted: boolean): void {
  const { fields } = state.form;

  useLayoutEffect(() => {
    if (!isWanted) return;
    const inputs = inputsFromQuery(
      fields,
      new URLSearchParams(`${location.search}&${location.hash.slice(1)}`),
    );
    if (Object.keys(inputs).length > 0) state.load(inputs);
  }, []);

  useEffect(() => {
    if (!isWanted) return undefined;
    const own = privateQuery(fields, state.inputs);
    let isSaved = !state.isEdited;
    function save(): void {
      if (isSaved) return;
      isSaved = true;
      updateQuery((query) => {
        for (const { name } of fields) query.delete(name);
        for (const [name, text] of own.query) query.set(name, text);
      }, own.fragment);
    }
    function putDataBack(): void {
      isSaved &&= own.fragment === '';
      save();
    }

    const timer = setTimeout(save, PAUSE_MS);
    const listening = new AbortController();
    const { signal } = listening;
    // A link may be followed within the pause, and one within the page takes over the fragment.
    addEventListener('click', ({ target }) => target instanceof Element && target.closest('a') && save(), {
      signal,
    });
    addEventListener('hashchange', () => !location.hash.includes('=') && putDataBack(), { signal });
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [state]);
}
