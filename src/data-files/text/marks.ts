// Marks within a line, each with what takes its place. Columns stay in line with their headings.
import { SETTING } from '../cells.ts';
import { UNNAMED } from '../table.ts';

type Mark = readonly [RegExp, (mark: string, inside: string, more: string) => string];

export const blank = (text: string): string => ' '.repeat(text.length);
const nothing = (): string => '';
const itsInside: Mark[1] = (_, inside) => inside;

/** What LaTeX, Markdown and drawn tables put round their cells. */
const OF_DOCUMENTS: readonly Mark[] = [
  // A whole table on one line, and dollar signs round a list.
  [
    /^\\begin\{\w+\}\{[^{}\n]*\}(?=.*\\\\.*\\\\)(.*)/gm,
    (_, rows) => rows.replace(/\\\\ */g, '\\\\\n').trim(),
  ],
  [/(?<=^| )\$\$?(-?[\d.]{1,30}, [-\d., ]*)\$\$?(?=[ .]|$)/gm, itsInside],
  // A ruled line.
  [
    /^(?=.*(?:[-=_─═━]{3}|\| ?:?-+:? ?\|))[-=_+|:\u2500-\u257f \t]+$|^\\(?:hline|\w+rule|(?:begin|end)\{.*)$|^\|$/gm,
    nothing,
  ],
  // Drawn bars, bold type, and the end of a row.
  [/[│┃┆║]/g, () => '|'],
  [/\*\*([^*\n]{1,60})\*\*/g, itsInside],
  [/\\(?:text(?:bf)?|mbox)\{([^{}\n]*)\}/g, itsInside],
  [/^(?:\\hline)?(.*)\\\\(?: ?\\hline)? *$/gm, (_, inside) => inside.replaceAll('&', '\t')],
];

/** What R, NumPy and pandas print beside their values. */
const OF_PROGRAMS: readonly Mark[] = [
  // R marks its whole numbers and a frame's size, and pandas a heading that it carries on below.
  [/(?<=[( ]-?\d{1,15})L(?=[,)])|^'data\.frame':.*|(?<=\S {2})\\$/gm, nothing],
  // R numbers each line of a vector, the parts of a list, and the rows and columns of a matrix.
  [
    /^ *\[\d+\] (.*)/gm,
    (line, inside) =>
      (/^ *\[1\]/.test(line) ? `${UNNAMED}: ` : '') + inside.trim().replaceAll('"', '').replace(/ +/g, '\t'),
  ],
  [
    new RegExp(String.raw`^(?:\$\x60?([\w.]+)\x60?|\[\[(\d+)\]\])\n${UNNAMED}:`, 'gm'),
    (_, name = '', place = name) => `\n${/^\d/.test(place) ? `Group ${place}` : name}:`,
  ],
  [/^ *\[\d+,\]/gm, blank],
  [/\[,(\d+)\]/g, (mark, inside) => `V${inside}`.padStart(mark.length)],
  // NumPy names the type of each value, brackets each row, and pads before its commas.
  [/\bnp\.[a-z]+\d+\(([^()\n]{1,30})\)/g, itsInside],
  [/^(?:array\(\[|\[| +)\[([-+\d.,e ]*[\d. ])\](?:\]\)?|,)?$/gm, itsInside],
  [/(?<=\d)(?:\. *| +),(?=\s)/g, () => ','],
];

/** A figure such as "σ = 3" is no part of the list after it, if another mark follows it or it is their count. */
function setApart(opening: string, figure: string, list: string): string {
  const gaps = list.trim().match(/[,; ]+/g) ?? [];
  const isCount = figure.replaceAll(' ', '') === `n=${gaps.length + 1}`;
  return gaps.length > 1 && (isCount || opening !== figure + gaps[0]) ? `${figure}: ` : opening;
}

/** How people write a list. */
const OF_PEOPLE: readonly Mark[] = [
  // Quotation marks round a list or a value, unless they show "1,200" or "1,5" to be one number.
  [/(?<![\d\p{L}])[`'‘“](?!-?\d+,\d+[`'’”])(-?\d(?:[\d. ;-]|,(?!\d{3}\b))*)[`'’”](?!\d)/gu, itsInside],
  [/(?<=\d) ?[x×] ?10\^\(?([-−]?\d{1,3})\)?/g, (_, power) => `e${power}`],
  // A raised decimal point, and ordered pairs.
  [/(?<=\d)·(?=\d)/g, () => '.'],
  [
    /^(?:\(-?[\d.]+, -?[\d.]+\)[,;]? ?)+$/gm,
    (line) =>
      line
        .replaceAll(', ', '\t')
        .replace(/\)[,;\s]*\(/g, '\n')
        .replace(/[(),; ]/g, ''),
  ],
  // One mixed number follows another.
  [/ (?<=\d [1-7]\/[2348] )(?=\d+ [1-7]\/[2348]\b)/g, () => ', '],
  // A currency starts each amount, so it shows which commas and spaces group thousands.
  [
    /(?<=^|: )(?=.{0,200}\d(?:,\d{3},\p{Sc}| \d{3} [R\p{Sc}]))(?:[R\p{Sc}] ?\d{1,3}(?:[, ]\d{3})*(?:\.\d\d)?(?:[, ]|$)){3,}$/gmu,
    (list) => list.replace(/[, ](?=[R\p{Sc}])/gu, ', '),
  ],
  [new RegExp(String.raw`^(${SETTING} ?= ?[\d.]{1,9})[,;]? (?=([-\d.].{0,2000}))`, 'gm'), setApart],
  // The "and" and the full stop of a list in a sentence.
  [
    /(?<=\d(?: ?\p{L}{1,3})?,\s\S{0,30}\d(?: ?\p{L}{1,3})?),?\s(?:and|&)\s(?=\S{0,3}\d)/gu,
    (mark) => `,${mark.replace(/[^\n]/g, '') || ' '}`,
  ],
  [/(?<=(?:[,; \n]-?\d{1,30}\.|\d,)\d{1,30})\. *$/gm, nothing],
  // A list that wraps after its first value, which would pass for the end of its name.
  [/ (?<=(?:[:=]|\p{Ll} \p{Ll}{1,20}) )(\p{Sc}?-?[\d.]{1,30},) *\n(?=\S?\d)/gu, (_, value) => `\n${value} `],
];

const CLASS = /^(\d{1,9}(?:\.\d+)?)(?: [-–] | to | ?[<≤]=? ?\p{L} ?[<≤]=? ?)(\d{1,9}(?:\.\d+)?)(?=[ \t])/gmu;

/** "0 - 10" or "0 < t ≤ 10" is one cell, if each such class starts where the last ends. */
function withClassesJoined(text: string): string {
  const classes = [...text.slice(0, 5000).matchAll(CLASS)];
  const steps = classes.slice(1).map(([, from], at) => Number(from) - Number(classes[at]?.[2]));
  return steps.length > 1 && steps.every((step) => step >= 0 && step <= 1)
    ? text.replace(CLASS, '$1–$2')
    : text;
}

export const withoutMarks = (text: string): string =>
  [...OF_DOCUMENTS, ...OF_PROGRAMS, ...OF_PEOPLE].reduce(
    (rest, [mark, to]) => rest.replace(mark, to),
    withClassesJoined(text),
  );
