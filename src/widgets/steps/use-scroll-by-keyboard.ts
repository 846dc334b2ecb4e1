import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** A fraction too wide for a phone scrolls in its box. Only then does the box take a tab stop, for the arrow keys. */
export function useScrollByKeyboard(): RefObject<HTMLDivElement> {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => {
      if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
      else element.removeAttribute('tabindex');
    });
    for (const part of [element, ...element.children]) observer.observe(part);
    return () => observer.disconnect();
  }, []);
  return box;
}
