// Lines that are no part of any table or list: what a program prints round its data, and prose.
import { areApart, SETTING, sizeOf } from '../cells.ts';
import { COUNTED_NAMES } from './cuts.ts';
import { isMost, quoted, type Row, ROWS_SAMPLED, TITLE, UNNAMED } from '../table.ts';

const LEAVES_OUT = /^[\s.…⋮|]*(\.\.\.|…|⋮)[\s.…⋮|]*$|^# \D{0,9}[\d,]+ more rows?|^ *\[ ?reached /;
const CUT_SHORT = 'This printout seems to leave out some of its rows. Only those shown were read.';
const PROMPT = /^(?:>|>>>|\.|MTB >|(?:In |Out)\[\d+\]:) (?:\p{L}|$)/u;
const REMARK = new RegExp(
  [
    PROMPT.source,
    // The size and types of a data frame.
    String.raw`^# .*[:\d]|^\[\d+ rows x \d+ columns\]|\bdtype: \w+$|^shape: \(|^Number of cases read|^# {3}\S`,
    String.raw`^(?:Rows|Columns): [\d,]+$`,
    String.raw`^\s*(?:<[\w+]+>\s*){2,}$|^\s*<(?:dbl|int)>$|^\s*The SAS System`,
    // What an exam prints round its data: marks, a hint, a level, stated figures.
    String.raw`^[([](?=.{0,100}$)(?=.*(?:\p{L}{4}|=))(?!.*(?:\d[,;]|,\s*\d|\d \d|NA\b))[^()[\]]*\d[^()[\]]*[)\]]$|^\d\d% C\.?I\.?$`,
    String.raw`^(?:${SETTING} ?= ?[\d.]+(?:[,;]? |$)){2,}$`,
    // What a book prints round a table.
    String.raw`^(?:Sources?|Notes?|(?:\d+ )?Levels): |^Page \d+(?: of \d+)?$`,
    String.raw`^(?:Table|Figure|Chapter|Exercise|Example) \d[\d.]*:?(?: \p{L}[^,;|]*)?$`,
  ].join('|'),
  'u',
);

/** "Question 4", or "Week 3" over an empty line, unless it names one column or others like it follow. */
const NUMBERED_TITLE =
  /^(Question|Problem|(?:Part|Task|Week|Day|Sample|Set|Group|Class|Trial|Experiment)(?= \d+\n\s*\n)) \d+\n(?!\s*[-\d.,]+\n|[^]*\1)/;

/** The digits of "H2S" and "age1" are no number. */
const FREE_NUMBER = /(?<![\p{L}\d])\d|\d[.):]/u;
const HAS_CELLS = /[\t;|"]|\D,\S|\d[, ]+-?\d|, \d+(?:\.\d+)?,/;
/** It ends as a sentence does, or states a figure, as "n = 5" does. */
const SENTENCE =
  /(?:\p{L} \p{Ll}.*\p{Ll}(?:[.:?]| \d[\d.]*%?\.)| (?:an?|the|of|for) .* \p{Ll}+|^\p{L}(?![^=]*\(n ?=)[^=]*=[^=]*)$/u;
/** Two words or more, or "95% level", without the gaps of a table. */
const PHRASE = /^(?!.* {2})(?:\P{Ll}*\p{Ll}.*|.*%) \p{L}\p{Ll}/u;
const VALUES_THEN_SENTENCE =
  /^[^\p{L}\t]{0,200}?\d%?(?=(?: \p{L}+)?\. +\p{L}(?!\p{L}* \p{Lu}\p{Ll}|.*(?:\t|\d[, ]+-?\d)))/u;

const hasForm = (form: RegExp, line: string): boolean =>
  line.length < 500 && form.test(line.trim()) && !HAS_CELLS.test(line) && !COUNTED_NAMES.test(line);
const countNumbers = (lines: readonly string[]): number =>
  lines
    .join(' ')
    .slice(0, 50_000)
    .match(/\d[\d.]*/g)?.length ?? 0;

/** Tells prose from data by contrast: the barer the data, the less it takes. */
function proseAmong(lines: readonly string[]): (line: string, index: number) => boolean {
  const numbered = lines.slice(0, ROWS_SAMPLED).filter((line) => /\d/.test(line));
  const others = numbered.filter((line) => !hasForm(SENTENCE, line));
  const isWordy = (line: string): boolean => (line.match(/ \p{L}/gu)?.length ?? 0) > 3;
  // Among rows that are as wordy, or with hardly any other numbers, the sentences are the data.
  if (isMost(others, isWordy) || countNumbers(others) < numbered.length - others.length) return () => false;
  const areBare =
    2 * countNumbers(others.filter((line) => !/\p{L}\p{Ll}/u.test(line))) > countNumbers(others);
  const foot = lines.findLastIndex(
    (line) => /\d/.test(line) && !hasForm(SENTENCE, line) && !REMARK.test(line),
  );
  const hasShortFoot = lines.length - foot <= countNumbers(others);
  return (line, index) => {
    // With no number, a line may be a heading or an answer, unless it is one of a few under the data.
    if (!FREE_NUMBER.test(line) && !(index > foot && hasShortFoot)) return false;
    // Straight above a single column, a phrase is its heading.
    const headsColumn = line === others[0] && /^ *[^\s,]+(,\d+)?$/.test(others[1] ?? '');
    return hasForm(SENTENCE, line) || (areBare && !headsColumn && hasForm(PHRASE, line));
  };
}

/** "3." above a list numbers the question, and "(2)" or "Answer: 5" may follow it. In a column they are values. */
const isNumbering = (line: string, index: number, listAt: number): boolean =>
  listAt >= 0 &&
  (/^[([]\d\d?[)\]]$|^Answer: [\d.]+$/.test(line) || (index < listAt && /^\d\d?\.$/.test(line)));

const sizesIn = (text: string): number[] => text.match(/\d+(\.\d+)?/g)?.map(sizeOf) ?? [];

/** The numbers of "Use the data for questions 1, 2 and 3." count on in ones, and are over before the list under them. */
function introduces(line: string, next = ''): boolean {
  const [, few = '', end = ''] =
    /^\D*\p{L} ((?:\d+, ){2,3}\d+)(\.|[.,]? \p{L}\D*)?$/u.exec(line.length < 300 ? line : '') ?? [];
  const [own, values] = [sizesIn(few), few && !/\p{L}/u.test(next) ? sizesIn(next.slice(0, 200)) : []];
  const isRun = own.every((size, at) => size === (own[0] ?? 0) + at) || few === '90, 95, 99';
  return values.length > 2 && isRun && (/\.$|\. .*:$/.test(end) || areApart(own, values, 3));
}

/** A lone figure under a command, such as "mean(x)", is no part of the data. */
function isAnswerToPrompt(lines: readonly string[], at: number): boolean {
  if (!PROMPT.test(lines[at - 1] ?? '')) return false;
  const [figure, next] = [(lines[at] ?? '').replace(`${UNNAMED}:`, ''), lines[at + 1] ?? ''];
  return /^ *-?[\d.,]+$/.test(figure) && (PROMPT.test(next) || !/\d/.test(next));
}

/** The values that a line starts with, if they end the list above it, as in "8648. Use a 90% level." */
function endOfList(lines: readonly string[], at: number): string | undefined {
  const [values] = VALUES_THEN_SENTENCE.exec(lines[at] ?? '') ?? [];
  const [run] =
    (values && /[\d.]+%?(?:[,; ]+\S?\d\P{L}*|, *)$/u.exec(lines[at - 1]?.slice(-200) ?? '')) || [];
  if (!values || !run || /, *$/.test(run)) return run && values;
  // With no comma before it, it may number a question: the first, or one next to another.
  const question = new RegExp(`^(${Number(values) - 1}|${Number(values) + 1})\\. `);
  const isQuestion = values === '1' || lines.slice(Math.max(0, at - 9), at + 9).some((l) => question.test(l));
  return isQuestion || /\. *$/.test(run) || areApart(sizesIn(values), sizesIn(run), 2) ? undefined : values;
}

/** Sets such lines aside as skipped rows, and leaves them empty, so that the others keep their numbers. */
export function setAside(all: readonly string[]): { lines: string[]; asides: Row[]; notes: string[] } {
  const numbered = all.slice(0, ROWS_SAMPLED).filter((line) => /\d/.test(line));
  const listAt =
    numbered.length < 6 ? all.findIndex((line) => /\d(?:[,; ]+[\d.]+){3}/.test(line.slice(0, 300))) : -1;
  const isProse = proseAmong(all.map((line, index) => (isNumbering(line, index, listAt) ? '' : line)));
  const [asides, notes]: [Row[], Set<string>] = [[], new Set()];
  function reasonFor(content: string, index: number): string | undefined {
    if (index === 0 && NUMBERED_TITLE.test(all.slice(0, ROWS_SAMPLED).join('\n'))) return TITLE;
    const isGap = content.length < 500 && LEAVES_OUT.test(content);
    if (isGap) notes.add(CUT_SHORT);
    if (isAnswerToPrompt(all, index) || isNumbering(content, index, listAt)) return 'as a remark';
    // A line with a tab is a row, and one with an odd quotation mark is part of a cell.
    if (isGap || (REMARK.test(content) && !/\t|^[^"]*"[^"]*$/.test(content))) return 'as a remark';
    return isProse(content, index) || introduces(content, all[index + 1]) ? 'as a sentence' : undefined;
  }
  const lines = all.map((content, index) => {
    const kept = endOfList(all, index) ?? '';
    const skipped = kept ? `as a sentence, but ${quoted(kept)} was kept` : reasonFor(content, index);
    if (skipped) asides.push({ line: index + 1, cells: [content.trim()], skipped });
    return skipped ? kept : content;
  });
  return { lines, asides, notes: [...notes] };
}
