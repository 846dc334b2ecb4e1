import { DEFAULT_STYLE, formatFor, type NumberStyle, validLocale } from '../../input/format.ts';

const REGIONS_BY_CURRENCY: Readonly<Record<string, string>> = {
  USD: 'US EC SV PR',
  EUR: 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK',
  GBP: 'GB',
  INR: 'IN',
  AUD: 'AU',
  BDT: 'BD',
  BRL: 'BR',
  CAD: 'CA',
  CHF: 'CH LI',
  CNY: 'CN',
  CZK: 'CZ',
  DKK: 'DK',
  HKD: 'HK',
  IDR: 'ID',
  JPY: 'JP',
  KES: 'KE',
  KRW: 'KR',
  MXN: 'MX',
  MYR: 'MY',
  NGN: 'NG',
  NOK: 'NO',
  NZD: 'NZ',
  PHP: 'PH',
  PKR: 'PK',
  PLN: 'PL',
  SEK: 'SE',
  SGD: 'SG',
  TRY: 'TR',
  ZAR: 'ZA',
};

export const CURRENCIES: readonly string[] = Object.keys(REGIONS_BY_CURRENCY);

/** One locale for each common way of writing a number. */
export const NUMBER_LOCALES: readonly string[] = ['en-US', 'en-IN', 'de-DE', 'fr-FR', 'de-CH'];

/** A locale with the currency of its region. Where that is not listed, amounts go without a sign. */
export function styleForLocale(tag: string): NumberStyle {
  const locale = validLocale(tag);
  if (!locale) return DEFAULT_STYLE;
  const { region = '' } = new Intl.Locale(locale).maximize();
  return {
    locale,
    currency: CURRENCIES.find((code) => REGIONS_BY_CURRENCY[code]?.split(' ').includes(region)) ?? '',
  };
}

/** A number that shows how a locale writes them. */
export function specimen(locale: string): string {
  return formatFor({ locale, currency: '' }).digits('1234567.89');
}
