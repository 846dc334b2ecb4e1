// One text may be meant in several ways. A way that gives the right answer is never passed over for one that does not.
import type { Worked } from '../calculations/work.ts';
import { MAX_EXPRESSION_LENGTH, readExpression } from '../input/read-expression.ts';
import type { Decimal } from '../math/decimal.ts';

export interface Wording {
  text: string;
  /** Whether its numbers are to change sign, and an interval's ends their places. */
  isMirrored: boolean;
}

type Rewriting = readonly [RegExp, string | ((all: string, first: string, second: string) => string)];

/** An answer within this share of the exact value is taken to be aimed at it. */
export const NEAR = 0.05;
/** A factor of three digits, such as 1.45, moves a product by up to this. */
const ROUNDED_WORKING = 0.005;
const MOST_WORDINGS = 32;

export const isNear = (value: Decimal, exact: Decimal): boolean =>
  value.minus(exact).abs().lte(exact.abs().times(NEAR));

/** Whether a calculation gives a number, to within its last digit or the rounding of its factors. */
function isWorkingOf(number: string, working: string): boolean {
  const value = readExpression(working.replace(/(?<=\d),(?=\d{3})/g, '').replace(/[−–]/g, '-'));
  const places = number.split('.')[1]?.length ?? 0;
  if (typeof value === 'string') return false;
  const miss = value.minus(number.replaceAll(',', '')).abs();
  return miss.lt(`1e-${places}`) || miss.lte(value.abs().times(ROUNDED_WORKING));
}

const OF_ANY_ANSWER: readonly Rewriting[] = [
  // "5 grand total" is 5,000, but "1,348.85 grand total" is not thousands.
  [/,? ?\(?grand total\)?/i, ''],
  // A bracket after the answer holds its working or a remark, and does not multiply it: "60 (12 × 5)", "2.064 (df = 24)".
  [
    /(?<=(\d[\d,]*(?:\.\d+)?)%?(?: \p{L}+)?) \((.+)\)\.?$/u,
    (all, answer, inside) => (isWorkingOf(answer, inside) ? '' : all),
  ],
  [/ \((?:\p{L}+ ?= ?[\d.]+|\d\d%)\)\.?$/u, ''],
  // A dash follows a label, and is no minus: "Ans:- 54", "Interest - 54", and a calculator's "FV = -54".
  [/(?<=\p{L})(?: ?:-| ?[-–—] )|(?<=\bRs\.?)-|(?<=^FV ?= ?)[-−]/iu, ' = '],
];

export const OF_A_NUMBER: readonly Rewriting[] = [
  ...OF_ANY_ANSWER,
  // The rounded number may be the one in brackets: "96.04 (97)".
  [/^[\d.,]+ \((\d[\d,]*)\)$/, '$1'],
  // The answer follows from something: "96.04 so 97", "360 payments of 1,199.10", "96.04 rounded up".
  [/^.*(?:\b(?:so|therefore|payments of) |∴|[-=]>)/i, ''],
  [/^(\d+)\.\d*[1-9]\d*,? rounded up\.?$/i, (_, whole) => String(Number(whole) + 1)],
  // Other values are given too: "t = 2.064, df = 24".
  [/(?<=[\d%])(?: \p{L}+)?[,;]? (?:(?:and|when|with|where) )?[\p{L}\p{M}]+\*? ?=[^=]*$/u, ''],
  // Rupees and paise, or rand and cents: "₹1574=50", "R21 799-42".
  [/(?<=\d{3})[=-](?=\d\d$)/, '.'],
  // A recurring or unfinished decimal.
  [/(?<=\.\d*)\((\d)\)/, '$1$1$1'],
  [/(?<=\d)(?:…|\.{3})/, ''],
];

export const OF_AN_INTERVAL: readonly Rewriting[] = [
  ...OF_ANY_ANSWER,
  // A dash or a space between the ends is no minus and groups no thousands. A phone turns "--" into "—".
  [/(?<=[\d%])(?: [-–]|--)(?=\d)|(?<=^\S*\d) (?=\d\S*$)/, ' to '],
  [/(?<=[\d%])—(?=\d)/, ' to -'],
  // One percent sign serves for both parts: "60% ± 4.8 points".
  [/(?<=%.*\d)(?: (?:percentage )?points?)?(?=\)?$)/, '%'],
  [/([\d.]+%?)(?: \p{L}+)? (?:lower|less|fewer)\b/gu, '-$1'],
  // It stands in a report or a sentence, or with its working.
  [/^.*\bCI,? (?=[[(])/i, ''],
  [/(?<=[\d%]) of \p{L}[^\d]*$/u, ''],
  [/[\d.]+ ?[-+−] ?[\d.]+ ?= ?/g, ''],
];

/** A table or a calculator gives the critical value of the left tail. */
export const OF_A_CRITICAL_VALUE: readonly Rewriting[] = [
  ...OF_A_NUMBER,
  [/(?<=^|[=:] ?)[-−–](?=[\d.]+$)/, ''],
];

const CHANGE = /\b(?:loss|lost|gain(?:ed)?|(?:in|de)crease|fall|drop|rise|decline|reduction)\b/;
/** Before a number, these say which bound it is: "lower 12.3", "less than 15.7". */
const COMPARISON =
  /(?<=\d.*(?<!\bor) \(?)(?:less|more|fewer|lower|higher|(?:short|long|fast|slow|light|small|tall)er|heavier)\b(?!.*\bupper| ?[=:]? ?-?\d| (?:bound|limit|end))/;
const DIRECTION = new RegExp(`${CHANGE.source}|${COMPARISON.source}`, 'gi');
const SECOND_MINUS_FIRST = /[μµp]_?[2₂] ?[-−–] ?[μµp]_?[1₁]/;

/** The ways in which a text may be meant, the plainest first. */
export function wordingsOf(
  typed: string,
  rewritings: readonly Rewriting[],
  { calculation }: Worked,
): Wording[] {
  if (typed.length > MAX_EXPRESSION_LENGTH) return [{ text: typed, isMirrored: false }];
  // "5 kg lost" is 5 if the data are losses, and −5 if they are gains. Two such words tell the signs apart, so they stay.
  const directions = calculation.track === 'finance' ? 0 : (typed.match(DIRECTION)?.length ?? 0);
  const bare = directions === 1 ? typed.replace(DIRECTION, '').replace(/ ?\( ?\)| (?=\))/, '') : typed;
  const texts = new Set([typed.trim(), bare.trim()]);
  for (const [from, to] of rewritings)
    for (const text of [...texts])
      if (texts.size < MOST_WORDINGS)
        texts.add(typeof to === 'string' ? text.replace(from, to) : text.replace(from, to));
  const sides = directions > 0 || SECOND_MINUS_FIRST.test(typed) ? [false, true] : [false];
  return [...texts].flatMap((text) => sides.map((isMirrored) => ({ text, isMirrored })));
}
