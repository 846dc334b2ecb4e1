import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

function light(root: HTMLElement | null): void {
  if (!root) return;
  const field = root.querySelector<HTMLElement>('[data-field]:focus-within')?.dataset.field;
  for (const symbol of root.querySelectorAll('.lit')) symbol.classList.remove('lit');
  for (const symbol of field ? root.querySelectorAll(`.of-${field}`) : []) symbol.classList.add('lit');
}

/** Lights the focused field's symbol and number in every formula inside the element given this ref. */
export function useLitSymbol(): RefObject<HTMLDivElement> {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => light(root.current));
  useEffect(() => {
    for (const type of ['focusin', 'focusout'])
      root.current?.addEventListener(type, () => light(root.current));
  }, []);
  return root;
}
