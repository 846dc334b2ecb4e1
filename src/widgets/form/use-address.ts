import { useEffect, useLayoutEffect } from 'preact/hooks';
import { inputsFromQuery, queryFromInputs } from '../../input/query.ts';
import type { FormState } from './use-form.ts';

// Safari refuses more than 100 changes of address in 30 seconds, which a slider would soon reach.
const PAUSE_MS = 300;

/** Changes the page's query without adding to its history. */
export function updateQuery(change: (query: URLSearchParams) => void): void {
  const address = new URL(location.href);
  change(address.searchParams);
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
    const inputs = inputsFromQuery(fields, new URLSearchParams(location.search));
    if (Object.keys(inputs).length > 0) state.load(inputs);
  }, []);

  useEffect(() => {
    if (!isWanted || !state.isEdited) return undefined;
    const timer = setTimeout(() => {
      updateQuery((query) => {
        for (const { name } of fields) query.delete(name);
        for (const [name, text] of queryFromInputs(fields, state.inputs)) query.set(name, text);
      });
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [state]);
}
