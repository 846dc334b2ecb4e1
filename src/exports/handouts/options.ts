import { KINDS } from '../../calculations/catalogue.ts';
import type { FieldError } from '../../input/fields.ts';

/** What a set of handouts is made from. */
export interface HandoutOptions {
  title: string;
  kinds: readonly string[];
  count: number;
  seed: string;
  /** Of the worksheet. The other handouts hold the first version. */
  versions: number;
}

/** The same as typed, or as a link holds them. `kinds` is comma-separated. */
export type HandoutTexts = Readonly<Record<keyof HandoutOptions, string>>;

export const LIMITS = { title: 100, seed: 40, count: 40, versions: 6 } as const;

const DEFAULTS: HandoutTexts = { title: 'Practice', kinds: 'compound', count: '8', seed: '1', versions: '2' };

export function textsFromQuery(query: URLSearchParams): HandoutTexts {
  const entries = Object.entries(DEFAULTS).map(([name, text]) => [name, query.get(name) ?? text]);
  return Object.fromEntries(entries) as HandoutTexts;
}

function textFault(text: string, limit: number): string | undefined {
  if (text === '') return 'Fill this in.';
  return text.length > limit ? `Use at most ${limit} characters.` : undefined;
}

function countFault(text: string, limit: number): string | undefined {
  const isInRange = /^\s*\d+\s*$/.test(text) && Number(text) >= 1 && Number(text) <= limit;
  return isInRange ? undefined : `Give a whole number from 1 to ${limit}.`;
}

function kindsFault(kinds: readonly string[]): string | undefined {
  const unknown = kinds.find((kind) => !KINDS.includes(kind));
  if (unknown) return `“${unknown.slice(0, 40)}” is not a kind of problem.`;
  return kinds.length === 0 ? 'Choose at least one kind.' : undefined;
}

/** XML cannot hold control characters or half a surrogate pair, even escaped. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').trim();
}

export function readHandoutOptions(
  texts: HandoutTexts,
): { ok: true; options: HandoutOptions } | { ok: false; errors: FieldError[] } {
  const [title, seed] = [printable(texts.title), printable(texts.seed)];
  const kinds = [...new Set(texts.kinds.split(',').filter(Boolean))];
  const [count, versions] = [Number(texts.count), Number(texts.versions)];
  const tooFew =
    count < kinds.length ? `Ask for at least ${kinds.length}, one for each kind chosen.` : undefined;
  const faults = {
    title: textFault(title, LIMITS.title),
    kinds: kindsFault(kinds),
    count: countFault(texts.count, LIMITS.count) ?? tooFew,
    seed: textFault(seed, LIMITS.seed),
    versions: countFault(texts.versions, LIMITS.versions),
  };
  const errors = Object.entries(faults).flatMap(([field, message]) => (message ? [{ field, message }] : []));
  return errors.length > 0
    ? { ok: false, errors }
    : { ok: true, options: { title, kinds, count, seed, versions } };
}
