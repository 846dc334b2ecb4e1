import { normalise } from './number-signs.ts';
import { withoutRemarks } from './quantity-words.ts';
import { MAX_EXPRESSION_LENGTH } from './read-expression.ts';
import { readNumber } from './read-number.ts';
import { type Expected, type Quantity, readQuantity } from './read-quantity.ts';

/** An interval as it was typed: by its ends, of which a one-sided bound has one, or by its centre and margin. */
export type TypedInterval = { lower?: Quantity; upper?: Quantity } | { centre: Quantity; margin: Quantity };

type Pair = [first: Quantity | undefined, second: Quantity | undefined];

const NAME = String.raw` ?[^\d<>≤≥ ][^<>≤≥]* ?`;
const PLUS_MINUS = /±|\+ ?\/? ?-|plus or minus/gi;
const DOWNWARDS = new RegExp(`(?:>=?|≥)${NAME}(?:>=?|≥)`, 'g');
/** What may stand between the ends, the least doubtful first. */
const SEPARATORS = [
  new RegExp(`(?:<=?|≤)${NAME}(?:<=?|≤)`, 'g'),
  DOWNWARDS,
  /[,;]? ?(?:and )?\b(?:upper(?: bound| limit)?|u|ucl)\b ?[=:]?/gi,
  /\b(?:to|and|through)\b|[;&]|\.{2,3}|…|→/gi,
  /, /g,
  /(?<=[^-(e ])[-—~]| [-—~] /g,
  /,/g,
  / /g,
];
const LEAD_IN =
  /^.*(?:\bbetween|\bfrom|\bis|[∈:]|(?<![<>])[=≈])(?=.*\d)|^(?:the )?(?:[\d.]+ ?% )?(?:c\.?i\.?|(?:confidence )?interval)/i;
const NO_END = /^[-+]? ?(?:∞|inf(?:inity)?)$/i;
const ONE_SIDED =
  /^\D[^<>≤≥]*?(?:(>=?|≥)|<=?|≤)([^<>≤≥]+)$|^(?:(at least|above|more than)|at most|below|less than)(.+)$/i;
const SUFFIX = /(?<=\d) ?(?:%|\p{L}.*)$/u;

const NOT_AN_INTERVAL = 'Type both ends, such as (12.3, 15.7), 12.3 to 15.7, or 14 ± 1.7.';

function readPair(first: string, second: string, isMargin: boolean, expected: Expected): Pair | undefined {
  const read = (text: string): Quantity | string | undefined =>
    NO_END.test(text) ? undefined : readQuantity(text, expected);
  const [alone, other] = [read(first), read(second)];
  if (typeof alone === 'string' || typeof other === 'string') return undefined;
  // "59 to 63%" and "1.2 to 1.5 million" write their unit once, but "0.61 ± 2%" and "900 to 1.2k" mean what they say.
  const suffix = SUFFIX.test(first) ? undefined : SUFFIX.exec(second)?.[0];
  const shared = suffix ? read(first + suffix) : undefined;
  if (!alone || !other || typeof shared !== 'object') return [alone, other];
  const isShared = isMargin ? other.isPercent && alone.value.abs().gt(1) : shared.value.lte(other.value);
  return [isShared ? shared : alone, other];
}

/** Every way to cut a text at a separator that leaves two quantities. */
function pairsAt(separator: RegExp, text: string, expected: Expected): Pair[] {
  return [...text.matchAll(separator)].flatMap(({ index, 0: found }) => {
    const [first, second] = [text.slice(0, index).trim(), text.slice(index + found.length).trim()];
    const pair = readPair(first, second, separator === PLUS_MINUS, expected);
    return pair ? [pair] : [];
  });
}

/** Reads an interval in any usual notation, or says why it cannot. */
export function readInterval(typed: string, expected: Expected): TypedInterval | string {
  if (typed.length > MAX_EXPRESSION_LENGTH)
    return `An interval can have at most ${MAX_EXPRESSION_LENGTH} characters.`;
  const whole = withoutRemarks(normalise(typed));
  const labelled = /^(?:lower(?: bound| limit)?|l|lcl)\b ?[=:]?/i;
  const stated = whole.replace(labelled.test(whole) ? labelled : LEAD_IN, '').trim();
  if (/^[\d.,' ]+$/.test(stated) && readNumber(stated).ok) return NOT_AN_INTERVAL;
  const single = readQuantity(stated, expected);
  // "2 min 30 s" is one measurement.
  if (typeof single === 'object' && single.measure && single.fraction) return NOT_AN_INTERVAL;
  // A unit after the closing bracket belongs to both ends.
  const unbracketed = stated.replace(/^[([\]](.*)[)[\]]([^\d()[\]]*)$/, '$1$2').trim();

  for (const text of new Set([unbracketed, stated])) {
    const [[centre, margin] = []] = pairsAt(PLUS_MINUS, text, expected);
    if (centre && margin) return { centre, margin };
    for (const separator of SEPARATORS) {
      const pairs = pairsAt(separator, text, expected);
      const rising =
        pairs.length > 1 ? pairs.filter(([low, high]) => low && high?.value.gt(low.value)) : pairs;
      if (rising.length > 1)
        return 'That can be read as more than one pair of numbers. Put “to” between the two ends.';
      const [lower, upper] = (separator === DOWNWARDS ? rising[0]?.toReversed() : rising[0]) ?? [];
      if (lower || upper) return { ...(lower && { lower }), ...(upper && { upper }) };
    }
  }

  const [, sign, afterSign, word, afterWord] = ONE_SIDED.exec(stated) ?? [];
  const bound = readQuantity(afterSign ?? afterWord ?? '', expected);
  if (typeof bound === 'string') return NOT_AN_INTERVAL;
  return sign || word ? { lower: bound } : { upper: bound };
}
