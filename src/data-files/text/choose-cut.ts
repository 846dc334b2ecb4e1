// Every way of cutting is tried on the first lines, and the one with the least misfit is kept.
import { hasDecimalComma, isCounting, isNumeric } from '../cells.ts';
import { asHeading } from './heading-cut.ts';
import {
  COUNTED_NAMES,
  SPACED_THOUSANDS,
  type Way,
  waysToCut,
  withCounters,
  withLongName,
  words,
} from './cuts.ts';
import { type Sample, type Trial, tryWay } from './misfit.ts';
import { areAllSame, type DataOptions, isMost, MAX_COLUMNS, type Separator, SEPARATORS } from '../table.ts';
import { bestOf } from './two-readings.ts';

const LINES_SAMPLED = 300;
const LONGEST_SAMPLED = 2000;
const CSV_LINE = /\D,\S|^[^\s,]+,\S+$/;

/** The start of the first lines, with a stand-in for each quoted cell. */
function sampleOf(all: readonly string[]): Sample {
  const lines = all
    .slice(0, LINES_SAMPLED)
    .map((line) =>
      line.length > LONGEST_SAMPLED ? line.slice(0, LONGEST_SAMPLED).replace(/[^\s;]{0,20}$/, '') : line,
    )
    .map((line) => line.replace(/"[^"]*"/g, (cell) => (isNumeric(cell.slice(1, -1)) ? '"1"' : '"a"')))
    .filter((line) => line.trim() !== '');
  const hasNumber = lines.map((line) => !COUNTED_NAMES.test(line) && line.split(/[\s,;|"]+/).some(isNumeric));
  // An indented line of names under the data starts the next block of a wide printout, which has other columns.
  const end = lines.findIndex(
    (line, at) => at > 2 && hasNumber[at - 1] && !hasNumber[at] && /^ {2,}\p{L}/u.test(line),
  );
  const numbered = lines.filter((_, at) => hasNumber[at] && (end < 0 || at < end));
  // A preamble such as "Samples: 3" says nothing about the table under it.
  const table = numbered.filter((line) => !/^\p{L}[^,;\t]*: /u.test(line));
  return { lines, data: table.length > 1 ? table : numbered };
}

/** With no numbers to go by, as in a column of yes and no. Spaces separate words only in even rows or long ones. */
function betweenWords(lines: readonly string[]): Separator {
  const sign = (['\t', ';', '|', ','] as const).find((mark) => isMost(lines, (line) => line.includes(mark)));
  const counts = lines.map((line) => words(line).length);
  const isSpaced = Math.min(...counts) > 1 && (areAllSame(counts) || (counts[0] ?? 0) > 4);
  return sign ?? (isSpaced ? ' ' : 'none');
}

/** Spaces also cut up names, so a heading or a row of another width is cut to that of the table, if it can be. */
function toWidth({ cut, rows, width, even, heading }: Trial): Way['cut'] {
  // A few long rows with no heading are lists, which may differ in length.
  const isTable = rows.length >= width || words(heading).length >= width - 1;
  return (line) => {
    if (line.length >= MAX_COLUMNS) return words(line);
    const cells = cut(line);
    if (line !== heading && cells.some(isNumeric)) return isTable ? withLongName(cells, width) : cells;
    return asHeading(line, even, cut) ?? (/\p{L} 1\b(?! +2 +3\b)/u.test(line) ? withCounters(line) : cells);
  };
}

/** The separators worth trying. */
function separatorsFor({ lines, data }: Sample): Separator[] {
  // A lone number among many lines of words belongs to their title.
  if (data.length === 0 || (data.length === 1 && lines.length > 8)) return [betweenWords(lines)];
  const found = SEPARATORS.filter((sign) => data.some((line) => line.includes(sign)));
  // Only a CSV file has a line like "name,test 1" above its numbers, whatever its cells hold.
  const [top = [], ...below] = data.map((line) => line.split(',').map((cell) => isNumeric(cell.trim())));
  const isHeaded =
    !top.includes(true) &&
    below.some((row) => row.length === top.length && row.indexOf(true) > 0) &&
    (CSV_LINE.test(data[0] ?? '') || areAllSame(data.slice(1).map((line) => words(line)[0])));
  const isCsv =
    found.includes(',') && (isHeaded || lines.some((line) => CSV_LINE.test(line) && !data.includes(line)));
  return isCsv ? found.filter((sign) => !sign.includes(' ')) : [...found, 'none'];
}

/** Spaces group thousands only where commas do not, and only if that gives each column a name. */
function inThousands(sample: Sample, locale?: string): Trial[] {
  if (!hasDecimalComma(locale)) return [];
  const trial = tryWay(SPACED_THOUSANDS, sample);
  // In "Day 1 58 217" it is the name that has a space in it.
  const hasNumberedNames = isCounting(trial.rows.map((cells) => cells[1]));
  const areInThrees = sample.data.every((line) => !/\b\d\d? \d{3}\b/.test(line));
  return trial.isHeaded && !hasNumberedNames && !areInThrees ? [trial] : [];
}

/** How to cut some lines into cells. */
export function chooseCut(lines: readonly string[], options: DataOptions): Way & { notes: string[] } {
  const sample = sampleOf(lines);
  const separators = options.separator ? [options.separator] : separatorsFor(sample);
  const trials = waysToCut(sample.data, sample.lines[sample.lines.indexOf(sample.data[0] ?? '') - 1] ?? '')
    .filter(({ separator }) => separators.includes(separator))
    .map((way) => tryWay(way, sample))
    .concat(separators.includes(' ') ? inThousands(sample, options.locale) : [])
    .sort((first, second) => first.misfit - second.misfit || first.starts - second.starts);
  const { trial, notes } = bestOf(trials as [Trial, ...Trial[]], options.locale);
  if (trial.cut === SPACED_THOUSANDS.cut && notes.length === 0)
    notes.push(
      'Spaces before three digits were read as grouping thousands, since that gives each column a name.',
    );
  const isSpaced = trial.separator === ' ' && trial.width > 0;
  return { separator: trial.separator, cut: isSpaced ? toWidth(trial) : trial.cut, notes };
}
