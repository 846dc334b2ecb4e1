// Takes off what programs and books print round their data. Every line keeps its number.
import { withoutMarks } from './marks.ts';
import { DataFault, MAX_LINES } from '../table.ts';

// eslint-disable-next-line no-control-regex -- these are what no text file holds
const CONTROL_CODES = /[\0-\x08\x0e-\x19]/;
const ALL_IN_THREES = /(?<![\d\u00a0])\d{3}\u00a0\d{3}\u00a0\d{3}/;

/** Stata frames its rows, and a Markdown table has bars at its edges. */
const FRAMED = /^ *(?:\d+\. \|([^|\n]*)\| *|\|(.*)\| *|\|(.*\|.*))$/gm;

/** The text with one sort of line ending, comma and space. */
export function plainText(source: string): string {
  if (CONTROL_CODES.test(source))
    throw new DataFault('This is not a text file or an .xlsx workbook. Save your data as CSV.');
  const text = source
    .replace(/^\ufeff/, '')
    .replaceAll('\x1a', '')
    .replace(/\r\n?/g, '\n')
    .replace(/[，、]/g, ',')
    .replace(/[\u2000-\u2005\u3000]/g, ' ')
    // A no-break space is kept only where it may group thousands.
    .replace(ALL_IN_THREES.test(source) ? /\u00a0/g : /\u00a0(?!\d{3}(?!\d))/g, ' ');
  for (let at = 0, lines = 0; (at = text.indexOf('\n', at) + 1);)
    if (++lines > MAX_LINES)
      throw new DataFault('This has more lines than the limit of 1,000,000 values leaves room for.');
  return text;
}

/** Output is often pasted as a comment or a quotation: after "## " from R Markdown, or a mark on every line of numbers. */
const uncommented = (text: string): string =>
  text.replace(/^[^#>\n].*\d|^\d/m.test(text) ? /^(?:##|#>) /gm : /^(?:#?> |#+ |#(?=[\p{L}\d]))/gmu, '');

/** The lines of a text, without what is printed round its values. */
export function tidyLines(text: string): string[] {
  const unmarked = withoutMarks(uncommented(text));
  const unframed = /^ *(?!\d+\. \|)[^| \n].*\|/m.test(unmarked)
    ? unmarked
    : unmarked.replace(FRAMED, '$1$2$3');
  return unframed.split('\n');
}
