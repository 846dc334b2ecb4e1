/** What stands around the digits of a typed number. */
export interface Signs {
  digits: string;
  isNegative: boolean;
  percentSign: boolean;
  currencySign: boolean;
}

// The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits.
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

/** Plain ASCII spellings. Not NFKC throughout, which would turn 10² into 102 and 1½ into 11/2. */
export function normalise(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[^\0-\x7f]/g, (sign) => {
      const code = sign.charCodeAt(0);
      const zero = ZEROS.find((start) => code >= start && code <= start + 9);
      return zero === undefined ? sign : String(code - zero);
    })
    .replace(/[−‐‑‒–]/g, '-')
    .replace(/[’‘ʼ´`٬]/g, "'")
    .replace(/[⁄∕]/g, '/')
    .replace(/٫/g, '.')
    .replace(/\s+/g, ' ')
    .trim();
}

const CURRENCY_WORDS = String.raw`rs\.?|re\.|kr\.?|s?fr\.?|zł|kč|ft|rm|rp\.?|ksh|tk|lei|円|元|원|dollars?|euros?|pounds?|rupees?`;
// A cent sign is left out: 50¢ is not 50.
const CURRENCY = String.raw`(?:[a-z]{0,3}(?!¢)\p{Sc}|\$(?:us|ca|au|nz)|${CURRENCY_WORDS}|[a-z]{3}|r)`;
const LEADING_CURRENCY = new RegExp(String.raw`^([-+]?) ?(${CURRENCY}) ?(?=[-+(]? ?[.,]?\d)`, 'iu');
const TRAILING_CURRENCY = new RegExp(String.raw`(?<=[\d.,)]) ?(${CURRENCY})$`, 'iu');

let currencyCodes: ReadonlySet<string> | undefined;

function isCurrency(text: string): boolean {
  if (!/^[a-z]{3}$/i.test(text) || new RegExp(`^(${CURRENCY_WORDS})$`, 'i').test(text)) return true;
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return currencyCodes.has(text.toUpperCase());
}

/** Takes the minus, the accountant's brackets, the currency and the percent sign off a normalised number. */
export function splitSigns(text: string): Signs {
  const signs = { digits: text, isNegative: false, percentSign: false, currencySign: false };
  const take = (pattern: RegExp, keep = ''): boolean => {
    const before = signs.digits;
    signs.digits = before.replace(pattern, keep).trim();
    return signs.digits !== before;
  };
  const BRACKETED = /^\(([^-+]*)\)$/;

  signs.isNegative = take(BRACKETED, '$1');
  // "Rs. 500/-" and "CHF 20.-" close a whole amount with a dash.
  take(/(?<=\d) ?[/.,]-$/);
  const leading = LEADING_CURRENCY.exec(signs.digits)?.[2];
  if (leading && isCurrency(leading)) signs.currencySign = take(LEADING_CURRENCY, '$1');
  const trailing = TRAILING_CURRENCY.exec(signs.digits)?.[1];
  if (trailing && isCurrency(trailing)) signs.currencySign = take(TRAILING_CURRENCY);
  signs.percentSign = take(/[%٪]$/) || take(/^%/);
  if (!signs.isNegative && !take(/^\+/)) signs.isNegative = take(/^-/) || take(BRACKETED, '$1');
  return signs;
}
