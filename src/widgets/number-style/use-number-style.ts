import { useLayoutEffect, useState } from 'preact/hooks';
import { type Format, formatFor, isCurrency, type NumberStyle, validLocale } from '../../input/format.ts';
import { styleForLocale } from './choices.ts';

const STORAGE_KEY = 'ci-notebook:number-style';
const listeners = new Set<(format: Format) => void>();
let current: NumberStyle | undefined;

function storedStyle(): NumberStyle | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as Record<string, unknown>;
    const locale = validLocale(stored.locale);
    return locale && isCurrency(stored.currency) ? { locale, currency: stored.currency } : undefined;
  } catch {
    return undefined;
  }
}

export function currentStyle(): NumberStyle {
  current ??= storedStyle() ?? styleForLocale(navigator.language);
  return current;
}

/** Sets the style of every widget on this page. */
export function setNumberStyle(style: NumberStyle): void {
  current = style;
  for (const listener of listeners) listener(formatFor(style));
}

/** The same, and for later visits too. */
export function rememberNumberStyle(style: NumberStyle): void {
  setNumberStyle(style);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(style));
  } catch {
    // Storage is blocked or full, so the choice lasts for this page only.
  }
}

/** The reader's way of writing numbers. The first render uses the default, to match the built page. */
export function useNumberStyle(): Format {
  const [format, setFormat] = useState(formatFor());
  useLayoutEffect(() => {
    setFormat(formatFor(currentStyle()));
    listeners.add(setFormat);
    return () => listeners.delete(setFormat);
  }, []);
  return format;
}
