import { useLayoutEffect } from 'preact/hooks';

/** Page Up and Page Down are what a presenter's remote control sends. */
const MOVES: Readonly<Record<string, number>> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

/** Moves a step at each arrow key, unless a field or a chart wants that key. */
export function useArrowKeys(move: ((by: number) => void) | undefined): void {
  useLayoutEffect(() => {
    if (!move) return undefined;
    const onKey = (event: KeyboardEvent): void => {
      const by = MOVES[event.key];
      const isInField =
        event.target instanceof Element && event.target.closest('input, select, textarea, figure');
      if (!by || isInField || event.defaultPrevented || event.altKey || event.metaKey) return;
      event.preventDefault();
      move(by);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
}
