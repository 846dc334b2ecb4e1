/** Wording, and what to put in its place. */
export type Rewrite = readonly [RegExp, string | ((match: RegExpExecArray) => string)];

/** An abbreviation's last stop may end its sentence too. */
export const spelt =
  (words: string) =>
  ({ 0: text, index, input }: RegExpExecArray): string =>
    text.endsWith('.') && /^\s+(?!Rs\b|R \d|\([a-z]{4})[A-Z(][a-z ]/.test(input.slice(index + text.length))
      ? `${words}.`
      : words;
