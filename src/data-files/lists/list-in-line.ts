// A list within a line: the words before it are its name, and those after it are no part of it.
import { areAlike, isMissing, isNumeric, namesGroup, SETTING, sizeOf } from '../cells.ts';
import { isStatistic } from '../layout/statistics.ts';
import { UNNAMED } from '../table.ts';

const LONGEST_NAME = 600;
/** How much of a list is looked at, to judge whether it is one. */
const SAMPLED = 200;
const VALUE = String.raw`(?:[-+−–]?\p{Sc}?\.?\d[^\s,;]{0,20}|NA\b)`;
export const STARTS_WITH_VALUE = new RegExp(String.raw`^\s*${VALUE}`, 'u');
/** A list may start after a sign or a bracket, or after a space. In "Mon 10:30" the colon is part of a time. */
const START = /(?:[=([{]|<-|(?<!\d):|:(?=[\s,;]))[,;]?\s*|\s+/g;
/** Where a list ends. */
const END = new RegExp(
  [
    // At a bracket that was opened before it, or at the next label.
    String.raw`[)\]}](?<=[\d.A] ?.)(?<![([{][^)\]}]{0,30}.)`,
    String.raw`(?<=[\d%])[.,;]? +(?=\p{L}[\p{L} ]{0,30}\d?: )`,
    // At a new sentence, or a remark such as "(n = 4)".
    String.raw`(?<=[\d%])(?: ?\. +(?=[\p{L}([])|\?(?![,;]? ?-?\d)| (?=\(\p{L}+ |[([](?:\d+ )?\p{L}[^)\]]{0,60}[)\]](?![,;]? ?-?\d))|, (?=\p{L}+ =))|(?<=\d), (?=\d\d% [cC])`,
    // At a figure that the question states.
    String.raw`(?<=[\d%])[,;]? +(?=${SETTING} ?=? ?[\d.]+(?![\d.]|[,; ]+\d))`,
    // At a word, unless the values go on after it.
    String.raw`(?<=[\d%])(?: +(?!NA\b)|, (?=\p{L}+ \p{L}))(?=\p{L})(?!\S{1,20} ${VALUE}(?:[,; ]+${VALUE}|$))`,
  ].join('|'),
  'u',
);
/** A name starts with a word, or with the number of a question or a year. */
const NAME =
  /^\s*(?:\$ ?)?(?:(?:\d{1,4}[.)%]? +|\d\d?\.\d{1,3} (?=\p{Lu}))?\p{L}(?:[^\t;,]|, )*|\(\p{Ll}\) .*|\d{1,2}[.)] |\d{4}: )$/u;
/** What ends a name beyond doubt: "x:", "x =", "x <- c(" or "x [". */
const SIGN = /(?:(?:[:=]|<-)[,;]?\s*(?:[\w.]{0,20}\(?[([{])?|[[{])\s*$/;
/** A word or a bracket is still to come, or the points are decimal, as in "1. 2. 3.". */
const NOT_YET = /^(?!NaN)(?:\p{L}{3}|[\w.]{0,20}[([{]|\d+\. )/u;
/** The number of a question or of its part. */
const NUMBERED = /^\s*(?:\(?[a-z]\)|\d{1,2}[.)]) +$/;
/** Names that end in a number. */
const NUMBERED_NAME =
  /^((jan|feb)(r?uary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sept?|oct(ober)?|(sept|nov|dec)(ember)?|in|day|week|room|plot|site|trial|run) \d+$|^(group|sample|class|year|team|set|test) \d$/i;
/** What stands before values, and not before their number or a setting. */
export const NAMES_DATA = /^(?:data|scores|results|before|after)$|\b(?:follows|are|were)$|\bfollowing\b/i;
export const hasLabel = (line: string): boolean => /^\s*(\p{L}[^\t;]{0,500}[:=]|\(?\w{1,2}[.)] )/u.test(line);

export interface ListInLine {
  name: string;
  text: string;
  /** What follows it in the line. */
  rest: string;
  /** What shows it to be a list: a sign after its name, commas between its values, or nothing. */
  shownBy: 'sign' | 'commas' | 'spaces';
}

export const itemsIn = (text: string): string[] => text.slice(0, SAMPLED).match(/[^,; \t]+/g) ?? [];

/** The gap before the second name in "Before 12 15 18 After 14 16 21", which is the first word. */
function secondGroupIn(text: string): RegExpExecArray | undefined {
  const gap = /(?<=^[^\p{L}]{2,2000}\d)[,;| ]+(?=(\p{L}+) [-\d.]+[, ]+[-\d.]+[, ]+[-\d.])/u.exec(
    text.slice(0, 2100),
  );
  return gap && namesGroup(gap[1]) ? gap : undefined;
}

/** The values that some text starts with, and what follows them. */
export function partedAtEnd(text: string): { text: string; rest: string } {
  const end = /[\p{L})\]}?]/u.test(text) ? (secondGroupIn(text) ?? END.exec(text)) : null;
  return { text: text.slice(0, end?.index), rest: end ? text.slice(end.index + end[0].length) : '' };
}

/** With no sign after a name, only a run of values with one separator shows where the name ends. */
function runIn(text: string): ListInLine['shownBy'] | undefined {
  const gaps = text.slice(0, SAMPLED).match(/[,; \t]+/g) ?? [];
  // A gap is known by its sign, or else by whether it is wider than one space.
  const [first = '', second] = gaps.map((gap) => gap.trim() || gap.slice(0, 2).replace('\t', '  '));
  const isRun = second ? first === second : gaps[0] === ', ';
  const firsts = itemsIn(text).slice(0, 3);
  if (!isRun || !firsts.every((item) => STARTS_WITH_VALUE.test(item))) return undefined;
  return first.trim() ? 'commas' : 'spaces';
}

/** A list that has words after it but none before, as in "42 38 45 40 find the mean". */
export function unnamedListIn(line: string, isAlone: boolean): ListInLine | undefined {
  const { text, rest } = partedAtEnd(line.trim());
  return (isAlone ? rest : /\d/.test(rest)) && runIn(text)
    ? { name: UNNAMED, text, rest, shownBy: 'spaces' }
    : undefined;
}

/** The name before some text and what shows that a list follows, if one does. */
function opening(label: string, after: string): Pick<ListInLine, 'name' | 'shownBy'> | undefined {
  const isSigned = SIGN.test(label.slice(-40)) || NUMBERED.test(label);
  const couldStart = isSigned || (STARTS_WITH_VALUE.test(after) && /[^,\s] +$/.test(label));
  if (!couldStart || NOT_YET.test(after) || !NAME.test(`${label.trimEnd()} `)) return undefined;
  const name = label
    .replace(SIGN, '')
    .replace(/^\s*\$|\s[-–] $/g, '')
    .trim();
  const { text } = partedAtEnd(after);
  const [items, shownBy] = [itemsIn(text), isSigned ? ('sign' as const) : runIn(text)];
  const values = items.filter((item) => isNumeric(item) || isMissing(item));
  const areValues = values.length > Math.max(1, items.length / 2) && !/[=:] /.test(text);
  const endsInNumber = !isSigned && NUMBERED_NAME.test(`${name} ${items[0]}`);
  return shownBy && areValues && !endsInNumber ? { name, shownBy } : undefined;
}

/** The list that starts earliest in a line, after a name. */
export function listIn(line: string): ListInLine | undefined {
  for (const { 0: gap, index } of line.slice(0, LONGEST_NAME).matchAll(START)) {
    const start = index + gap.length;
    const found = opening(line.slice(0, start), line.slice(start, start + SAMPLED));
    if (!found) continue;
    const { text, rest } = partedAtEnd(line.slice(start));
    // "Range: 1, 9" is a summary, but "Max: 81, 75, 90" is a pupil's marks.
    const isSummary = isStatistic(found.name) && (itemsIn(text).length < 3 || isNumeric(text));
    // In "Rs. 500, Rs. 700" the name is a currency.
    const isRepeated = text.slice(0, SAMPLED).includes(` ${found.name} `);
    return isSummary || isRepeated ? undefined : { ...found, text, rest };
  }
  return undefined;
}

/** A list that wraps after a value or two, too few to show it. The next line does, if its values are like them. */
export function wrappedListIn(line: string, next: string): ListInLine | undefined {
  if (!/\d,? *$/.test(line.slice(-9)) || !STARTS_WITH_VALUE.test(next)) return undefined;
  const more = partedAtEnd(next.trim().slice(0, SAMPLED)).text;
  const found = listIn(`${line.trimEnd()} ${more}`);
  if (!found?.text.endsWith(` ${more}`)) return undefined;
  const text = found.text.slice(0, -more.length).trim();
  const [own, others] = [itemsIn(text), itemsIn(more)];
  // One number may as well end a title or state a setting: "Marks out of 20", "Level: 95".
  const isValue = found.shownBy === 'sign' && NAMES_DATA.test(found.name) && Number(text) !== others.length;
  const isShown = (own.length > 1 || isValue) && areAlike([...own, ...others].map(sizeOf));
  return isShown ? { ...found, text } : undefined;
}
