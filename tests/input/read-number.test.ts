import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readNumber } from '../../src/index.ts';

const LOCALES = ['en-US', 'de-DE', 'fr-FR', 'en-IN', 'de-CH', 'ar-EG'];

describe('a spelling with one meaning reads the same in every locale', () => {
  test.each([
    ['1500', '1500'],
    [' +7.50 ', '7.5'],
    ['.5', '0.5'],
    ['5.', '5'],
    ['1,23', '1.23'],
    ['0,125', '0.125'],
    ['0.125', '0.125'],
    ['1234,567', '1234.567'],
    ['1.234,56', '1234.56'],
    ['1,234.56', '1234.56'],
    ['1,234,567', '1234567'],
    ['1.234.567', '1234567'],
    ['1,00,000', '100000'],
    ['12,34,567.89', '1234567.89'],
    ['1 234 567,89', '1234567.89'],
    ['1\u202f234,567', '1234.567'],
    ["1'234.50", '1234.5'],
    ['1’234’567', '1234567'],
    ['1.453 294', '1.453294'],
    ['$21,799.42', '21799.42'],
    ['-$5', '-5'],
    ['$-5', '-5'],
    ['($1,200.50)', '-1200.5'],
    ['US$ 12', '12'],
    ['21.799,42\u00a0€', '21799.42'],
    ['EUR 12,50', '12.5'],
    ['12.50 usd', '12.5'],
    ['Rs. 1,50,000', '150000'],
    ['Rs.500/-', '500'],
    ['Rs .50', '0.5'],
    ['₹500', '500'],
    ['R 500', '500'],
    ['R$ 5,50', '5.5'],
    ["CHF 1'200.-", '1200'],
    ['99 kr.', '99'],
    ['7.5%', '7.5'],
    ['7,5 %', '7.5'],
    ['−3.2', '-3.2'],
    ['-0', '0'],
    ['１２３．５％', '123.5'],
    ['￥１２００', '1200'],
    ['١٢٫٥', '12.5'],
    ['\u200e42', '42'],
    ['1e-3', '0.001'],
    ['1.234E+3', '1234'],
    ['2,5e2', '250'],
    ['3/4', '0.75'],
    ['1 1/2', '1.5'],
    ['-2 1/4', '-2.25'],
    ['1½', '1.5'],
    ['7¾%', '7.75'],
    ['123456789012345678901234567890.123456789', '123456789012345678901234567890.123456789'],
  ])('%s', (text, value) => {
    for (const locale of LOCALES)
      expect(readNumber(text, { locale })).toMatchObject({ value, ambiguous: false });
  });
});

test.each([
  ['16,000', 'en-US', '16000'],
  ['16,000', 'de-DE', '16'],
  ['16,000', 'fr-FR', '16'],
  ['16.000', 'en-US', '16'],
  ['16.000', 'de-DE', '16000'],
  ['1.960', 'fr-FR', '1.96'],
  ['16,000', 'no such locale', '16000'],
])('%s follows the locale %s', (text, locale, value) => {
  expect(readNumber(text, { locale })).toMatchObject({ value, ambiguous: true });
});

test('the digits typed and the exact fraction are kept', () => {
  expect(readNumber('1.50').places).toBe(2);
  expect(readNumber('1.5e3').places).toBe(-2);
  expect(readNumber('-1 7/12').fraction).toBe('-19/12');
});

test.each([
  ['', /Type a number/],
  ['abc', /no digits/],
  ['NaN', /no digits/],
  ['5k', /in full/],
  ['12 apples', /“apples”/],
  ['12 cat', /“cat”/],
  ['1O0', /“O”/],
  ['50¢', /“¢”/],
  ['0x10', /“x”/],
  ['10²', /not a calculation/],
  ['3+4', /not a calculation/],
  ['5-10', /range/],
  ['--5', /more than one plus or minus/],
  ['1.2.3', /separators/],
  ['1,23,4', /separators/],
  ['1,234,56', /separators/],
  ['12,34.5', /separators/],
  ['12 34', /more than one number/],
  ['12, 345', /more than one number/],
  ['1/0', /0 below/],
  ['1/2/2026', /whole numbers/],
  ['1 3/2', /less than 1/],
  ['$5%', /both/],
  ['1e999999', /exponent/],
  ['1'.repeat(101), /100 characters/],
])('refused with its cause, case %#', (text, cause) => {
  expect(readNumber(text)).toEqual({ ok: false, message: expect.stringMatching(cause) });
});

test('whatever Intl writes is read back', () => {
  const styles = fc.constantFrom(
    {},
    { style: 'currency', currency: 'EUR' },
    { style: 'currency', currency: 'USD' },
  );
  const property = fc.property(
    fc.integer(),
    fc.constantFrom(...LOCALES.slice(0, 5)),
    styles,
    (cents, locale, style) => {
      const text = new Intl.NumberFormat(locale, { ...style, minimumFractionDigits: 2 }).format(cents / 100);
      expect(Number(readNumber(text, { locale }).value), text).toBe(cents / 100);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 400 });
});

test('any text gives a plain number or a message', () => {
  const numberLike = fc.string({ unit: fc.constantFrom(...`0123456789.,' -+/e$%()½`) });
  const property = fc.property(fc.oneof(numberLike, fc.string({ unit: 'binary' }), fc.anything()), (text) => {
    const reading = readNumber(text);
    expect(reading.ok ? reading.value : reading.message).toMatch(reading.ok ? /^-?\d+(\.\d+)?$/ : /\w/);
  });
  fc.assert(property, { seed: 8, numRuns: 3000 });
});
