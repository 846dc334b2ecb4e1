// Fits the cells of a heading to the columns under it.
import { isCounting, isNumeric, isRising, isText } from '../cells.ts';
import { isStatistic } from './statistics.ts';
import { areAllSame, DataFault, isMost, type Row, ROWS_SAMPLED, type Separator, widthOf } from '../table.ts';

/** Whether the first column names the rows and has no heading, as R writes a table. */
function hasRowNames({ cells: names, emptyEnd }: Row, rows: readonly Row[], separator?: Separator): boolean {
  const isTitle = names.length === 1 && String(names[0]).includes(' ');
  if (emptyEnd || isTitle || !isMost(rows, ({ cells }) => cells.length === names.length + 1)) return false;
  const firsts = rows.map(({ cells }) => String(cells[0]));
  if (isCounting(firsts)) return true;
  // Between commas, one cell too many is as likely the end of a number such as 1,5.
  const couldBeOneNumber = ({ cells }: Row): boolean =>
    cells.some((cell, at) => /\d$/.test(String(cells[at - 1])) && isNumeric(`${cells[at - 1]},${cell}`));
  if (separator === ',' && isMost(rows, couldBeOneNumber)) return false;
  if (firsts.every((first) => isText(first) || /^\d+\.$/.test(first))) return true;
  // A sorted list under a title rises too, so only a heading of several names bears that out.
  return names.length > 1 && separator !== ' ' && isRising(firsts.map(Number));
}

/** Names that were typed with spaces, over rows with tabs. Unlike a title's, their words are in one case. */
function typedNames(line: string, width: number): string[] | undefined {
  const names = line.replace(/^# /, '').split(/ +/);
  const isOneCase = areAllSame(names.map((name) => /^\p{Lu}/u.test(name)));
  return width > 2 && names.length === width && isOneCase && !/\b(data|results|study|table)\b/i.test(line)
    ? names
    : undefined;
}

/** The name of each column, unless the heading does not fit them and so is only a title. */
export function columnNames(heading: Row, data: readonly Row[], separator?: Separator): string[] | undefined {
  const names = Array.from(heading.cells, (cell = '') => String(cell));
  const [width, sample] = [widthOf(data), data.slice(0, ROWS_SAMPLED)];
  if (heading.lines) return names;
  const typed = separator === '\t' && names.length === 1 && typedNames(names.join(), width);
  if (typed) return typed;
  if (names[0] && hasRowNames(heading, sample, separator)) return ['', ...names];
  const tooWide = data.find(({ cells }) => cells.length > names.length + (heading.emptyEnd ?? 0));
  if (tooWide && separator === ',' && names.length > 1)
    throw new DataFault(
      `Line ${tooWide.line} has ${tooWide.cells.length} values under ${names.length} headings. A comma inside a number needs quotation marks round it, or semicolons between the values.`,
    );
  if (width === 1) return separator === ' ' ? [names.join(' ')] : names.slice(0, 1);
  if (separator === ' ') return names.length === width ? names : undefined;
  // One name is enough if the other columns hold only a block of summaries.
  return names.length > 1 || sample.some(({ cells }) => cells.slice(1).some(isStatistic)) ? names : undefined;
}
