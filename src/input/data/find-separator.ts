import { readNumber } from '../read-number.ts';
import { DataFault, quoted, type Separator } from './table.ts';

const LINES_SAMPLED = 300;
const LONGEST_SAMPLED = 2000;

const isNumber = (text: string): boolean => readNumber(text).ok;
const isMost = <Item>(items: Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length > items.length / 2;

interface Choice {
  separator: Separator;
  note?: string;
}

function twoWays(example: string, isOne: boolean): string {
  const reading = isOne ? 'one number, not as separate values' : 'separate values, not as one number';
  return `${quoted(example)} can be read in two ways. It was read as ${reading}.`;
}

/** For "1,5" among lines such as "2": a decimal comma, unless headings show a table with a short row. */
function unevenCommas(lines: string[], heading: string | undefined, locale?: string): Choice {
  if (/^[^,]+,[^,\s][^,]*$/.test(heading ?? '')) return { separator: ',' };
  const example = lines.find((line) => /^-?\d+,(\d\d?|\d{4,})$/.test(line));
  return { separator: 'none', ...(example && !isDecimalComma(locale) && { note: twoWays(example, true) }) };
}

/** For lines such as "1,5" or "12 345", each of which could be one number or two. */
function oneOrTwo(
  lines: string[],
  heading: string | undefined,
  separator: ',' | ' ',
  locale?: string,
): Choice {
  const parts = lines.map((line) => line.split(separator));
  const width = parts[0]?.length;
  const isAlike = parts.every((cells) => cells.length === width && cells.every((cell) => !/^0\d/.test(cell)));
  const hasNames = heading?.split(separator).length === width;
  if (!isAlike) return separator === ',' ? unevenCommas(lines, heading, locale) : { separator: 'none' };
  if (separator === ',' && heading !== undefined) return { separator: hasNames ? ',' : 'none' };

  const example = lines[0] ?? '';
  const hasDecimalComma = isDecimalComma(locale);
  const couldBeThousands = lines.every((line) => /^\D*[1-9]\d{0,2}(,\d{3})+(\.\d+)?\D*$/.test(line));
  if (separator === ',' && !hasDecimalComma && couldBeThousands) {
    throw new DataFault(
      `${quoted(example)} could be one number with its thousands grouped, or separate values. Add a heading for each column, or say how the values are separated.`,
    );
  }
  // A sample of one value is of no use, so a lone line such as "172 168 181" is a row in any locale.
  const isRow = separator === ' ' && lines.length === 1;
  const isOne = !isRow && (separator === ' ' && heading !== undefined ? !hasNames : hasDecimalComma);
  return { separator: isOne ? 'none' : separator, note: twoWays(example, isOne) };
}

function isDecimalComma(locale?: string): boolean {
  const reading = readNumber('1,234', { locale });
  return reading.ok && reading.decimalMark === ',';
}

/** For lines that hold several values, with neither tabs nor semicolons. */
function commaOrSpace(lines: string[]): Separator {
  const splitsInto = (separator: RegExp): boolean =>
    isMost(lines, (line) => {
      const cells = line.split(separator).filter((cell) => /\d/.test(cell));
      return cells.length > 1 && cells.every((cell) => isNumber(cell) && !/,$/.test(cell));
    });
  const hasInnerCommas = lines.some((line) => /\d,\d/.test(line));
  if (hasInnerCommas && splitsInto(/, +/)) return ', ';
  if (hasInnerCommas && splitsInto(/ +/)) return ' ';
  return isMost(lines, (line) => line.includes(',')) ? ',' : ' ';
}

/** What separates the values in a text, judged from its first lines. */
export function findSeparator(text: string, locale?: string): Choice {
  const sampled = text
    .split('\n', LINES_SAMPLED)
    .map((line) =>
      line.length > LONGEST_SAMPLED ? line.slice(0, LONGEST_SAMPLED).replace(/[^\s;]{0,20}$/, '') : line,
    )
    .map((line) => line.replace(/"[^"]*"/g, (cell) => (isNumber(cell.slice(1, -1)) ? '1' : 'text')))
    .filter((line) => line.trim() !== '' && !line.startsWith('#'));
  const withDigits = sampled.filter((line) => /\d/.test(line));

  const plain = (['\t', ';', '|'] as const).find((sign) => isMost(withDigits, (line) => line.includes(sign)));
  if (plain) return { separator: plain };

  const trimmed = withDigits.map((line) => line.trim());
  const single = trimmed.filter((line) => isNumber(line) && !line.endsWith(','));
  const isList = (line: string): boolean =>
    !isNumber(line) && line.split(/[, ]+/).filter(Boolean).every(isNumber);
  if (single.length < trimmed.length / 2) return { separator: commaOrSpace(trimmed) };

  const inner = ([',', ' '] as const).find((sign) =>
    isMost(single, (line) => new RegExp(`\\d${sign}\\d`).test(line)),
  );
  const lists = trimmed.filter(isList);
  if (lists.length > 0 && (inner || trimmed.length < 3))
    return { separator: commaOrSpace(inner ? trimmed : lists) };
  const heading = sampled[sampled.findIndex((line) => isNumber(line)) - 1]?.trim();
  if (!inner)
    return single.some((line) => line.includes(','))
      ? unevenCommas(single, heading, locale)
      : { separator: 'none' };
  const hasBoth = single.some((line) => /\d \d/.test(line) && line.includes(','));
  return hasBoth ? { separator: 'none' } : oneOrTwo(single, heading, inner, locale);
}
