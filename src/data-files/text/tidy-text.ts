// Takes off what programs and books print round their data. Every line keeps its number.
import { setAside } from './asides.ts';
import { withoutMarks } from './marks.ts';
import { DataFault, MAX_LINES, type Row } from '../table.ts';

// eslint-disable-next-line no-control-regex -- these are what no text file holds
const CONTROL_CODES = /[\0-\x08\x0e-\x19]/;
const ALL_IN_THREES = /(?<![\d\u00a0])\d{3}\u00a0\d{3}\u00a0\d{3}/;

/** Stata frames its rows, and a Markdown table has bars at its edges. */
const FRAMED = /^ *(?:\d+\. \|([^|\n]*)|\|(.*))\| *$/gm;

/** "[1, 2]" and "c(1, 2)" as bare lists. */
function bareList(whole: string): string {
  const [title = ''] = /^(?:[^\d\n[({]*\n){0,5}/.exec(whole) ?? [];
  const text = whole.slice(title.length);
  const [opening = ''] =
    /^\s*(?:[\w.]{1,40} ?(?:=|<-) ?)?(?:(?:[\w.]{1,20}\()?\[|\{|c\(|=\w+\(|\((?=[^()]*, [^()]*\)\s*$))/.exec(
      text,
    ) ?? [];
  const inside = text
    .slice(opening.length)
    .trimEnd()
    .replace(/(\]\)?|[})])(;|→\S+)?$/, '');
  const list = opening && !/[[\](){}]/.test(inside) ? opening.replace(/[^\n]/g, '') + inside : text;
  return title + list;
}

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

/** A command such as "> x <- c(5, 7)" holds the data, if no output does. */
const withoutPrompts = (text: string): string =>
  /^(?![>+] |>>> |\.\.\. ).*\d/m.test(text.replace(/, *\n/g, ','))
    ? text
    : text.replace(/^(?:>+ (?=.*(?:=|<-))|\+ |\.\.\. )/gm, '');

/** Output is often pasted as a comment: after "## " from R Markdown, or after "# " on every line. */
const uncommented = (text: string): string =>
  text.replace(/^[^#\n].*\d|^\d/m.test(text) ? /^(?:##|#>) /gm : /^(?:##|#>|#) /gm, '');

/** The lines of a text. Remarks and prose are set aside as rows of their own. */
export function tidyLines(text: string): { lines: string[]; asides: Row[]; notes: string[] } {
  const unmarked = withoutMarks(withoutPrompts(uncommented(text)));
  const unframed = /^ *(?!\d+\. \|)[^| \n].*\|/m.test(unmarked) ? unmarked : unmarked.replace(FRAMED, '$1$2');
  const { lines, ...rest } = setAside(unframed.split('\n'));
  return { ...rest, lines: bareList(lines.join('\n')).split('\n') };
}
