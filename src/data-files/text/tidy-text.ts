// Takes off what programs and books print round their data. Every line keeps its number.
import { SETTING } from '../cells.ts';
import { setAside } from './asides.ts';
import { DataFault, MAX_LINES, type Row, UNNAMED } from '../table.ts';

// eslint-disable-next-line no-control-regex -- these are what no text file holds
const CONTROL_CODES = /[\0-\x08\x0e-\x19]/;
const ALL_IN_THREES = /(?<![\d\u00a0])\d{3}\u00a0\d{3}\u00a0\d{3}/;
export const blank = (text: string): string => ' '.repeat(text.length);

/** A figure such as "σ = 3" is no part of the list after it, if another mark follows it or it is their count. */
function setApart(opening: string, figure: string, list: string): string {
  const gaps = list.trim().match(/[,; ]+/g) ?? [];
  const isCount = figure.replaceAll(' ', '') === `n=${gaps.length + 1}`;
  return gaps.length > 1 && (isCount || opening !== figure + gaps[0]) ? `${figure}: ` : opening;
}

/** Marks within a line, each with what takes its place. Columns stay in line with their headings. */
const MARKS: readonly [RegExp, (mark: string, inside: string, more: string) => string][] = [
  // LaTeX may have a whole table on one line, and dollar signs round a list.
  [
    /^\\begin\{\w+\}\{[^{}\n]*\}(?=.*\\\\.*\\\\)(.*)/gm,
    (_, rows) => rows.replace(/\\\\ */g, '\\\\\n').trim(),
  ],
  [/(?<=^| )\$\$?(-?[\d.]{1,30}, [-\d., ]*)\$\$?(?=[ .]|$)/gm, (_, inside) => inside],
  // A ruled line.
  [
    /^(?=.*(?:[-=_─═━]{3}|\| ?:?-+:? ?\|))[-=_+|:\u2500-\u257f \t]+$|^\\(?:hline|\w+rule|(?:begin|end)\{.*)$|^\|$|^'data\.frame':.*/gm,
    () => '',
  ],
  // The bars of a drawn table, Markdown's bold, and a row of LaTeX.
  [/[│┃┆║]/g, () => '|'],
  [/\*\*([^*\n]{1,60})\*\*/g, (_, inside) => inside],
  [/\\(?:text(?:bf)?|mbox)\{([^{}\n]*)\}/g, (_, inside) => inside],
  [/^(?:\\hline)?(.*)\\\\(?: ?\\hline)? *$/gm, (_, inside) => inside.replaceAll('&', '\t')],
  // NumPy names the type of each value, brackets each row, and pads before its commas.
  [/\bnp\.[a-z]+\d+\(([^()\n]{1,30})\)/g, (_, inside) => inside],
  [/^(?:array\(\[|\[| +)\[([-+\d.,e ]*[\d. ])\](?:\]\)?|,)?$/gm, (_, inside) => inside],
  [/(?<=\d)(?:\. *| +),(?=\s)/g, () => ','],
  // Quotation marks round a list or a value, unless they show "1,200" to be one number.
  [/(?<![\d\p{L}])[`'‘“](-?\d(?:[\d. ;-]|,(?!\d{3}\b))*)[`'’”](?!\d)/gu, (_, inside) => inside],
  [/(?<=\d) ?[x×] ?10\^\(?([-−]?\d{1,3})\)?/g, (_, power) => `e${power}`],
  // A currency starts each amount, so it shows which commas and spaces group thousands.
  [
    /(?<=^|: )(?=.{0,200}\d(?:,\d{3},\p{Sc}| \d{3} [R\p{Sc}]))(?:[R\p{Sc}] ?\d{1,3}(?:[, ]\d{3})*(?:\.\d\d)?(?:[, ]|$)){3,}$/gmu,
    (list) => list.replace(/[, ](?=[R\p{Sc}])/gu, ', '),
  ],
  [new RegExp(String.raw`^(${SETTING} ?= ?[\d.]{1,9})[,;]? (?=(\S.{0,2000}))`, 'gm'), setApart],
  // The "and" and the full stop of a list in a sentence.
  [
    /(?<=\d(?: ?\p{L}{1,3})?,\s\S{0,30}\d(?: ?\p{L}{1,3})?),?\s(?:and|&)\s(?=\S{0,3}\d)/gu,
    (mark) => `,${mark.replace(/[^\n]/g, '') || ' '}`,
  ],
  [/(?<=(?:[,; \n]-?\d{1,30}\.|\d,)\d{1,30})\. *$/gm, () => ''],
  // A list that wraps after its first value, which would pass for the end of its name.
  [/ (?<=(?:[:=]|\p{Ll} \p{Ll}{1,20}) )(\p{Sc}?-?[\d.]{1,30},) *\n(?=\S?\d)/gu, (_, value) => `\n${value} `],
  // R marks its whole numbers, and pandas a heading that it carries on below.
  [/(?<=[( ]-?\d{1,15})L(?=[,)])|(?<=\S {2})\\$/gm, () => ''],
  // R numbers each line of a vector, and the rows and columns of a matrix.
  [
    /^ *\[\d+\] (.*)/gm,
    (line, inside) =>
      (/^ *\[1\]/.test(line) ? `${UNNAMED}: ` : '') + inside.trim().replaceAll('"', '').replace(/ +/g, '\t'),
  ],
  [/^ *\[\d+,\]/gm, blank],
  [/\[,(\d+)\]/g, (mark, inside) => `V${inside}`.padStart(mark.length)],
];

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
  const unmarked = MARKS.reduce(
    (rest, [mark, replacement]) => rest.replace(mark, replacement),
    withoutPrompts(uncommented(text)),
  );
  const unframed = /^ *(?!\d+\. \|)[^| \n].*\|/m.test(unmarked) ? unmarked : unmarked.replace(FRAMED, '$1$2');
  const { lines, ...rest } = setAside(unframed.split('\n'));
  return { ...rest, lines: bareList(lines.join('\n')).split('\n') };
}
