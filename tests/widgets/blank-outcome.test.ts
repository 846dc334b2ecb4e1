import { expect, test } from 'vitest';
import { markBlank } from '../../src/widgets/notebook/blank-outcome.ts';
import { setNumberStyle } from '../../src/widgets/number-style/use-number-style.ts';

setNumberStyle({ locale: 'en-US', currency: 'USD' });

// 36 payments of 260 repay 7,200 at 17.9177% a year.
const inputs = { principal: 7200, payment: 260, years: 3, frequency: 12 };
const trueRate = { part: { kind: 'loan-rate', inputs, step: 'rate' } };

test.each([
  ['18', 0, 'good'],
  ['18%', 0, 'good'],
  ['0.18', 0, 'good'],
  ['17.92', 0, 'good'],
  ['19', 0, 'bad'],
  ['18.4', 0, 'bad'],
  ['18', undefined, 'warn'],
])('%s for a step shown to %s places is %s', async (text, places, tone) => {
  expect(await markBlank(text, { ...trueRate, places })).toMatchObject({ tone });
});

test.each([
  ['97.7', 'good'],
  ['0.977', 'good'],
  ['0.98', 'warn'],
  ['0.977%', 'bad'],
  ['0.95', 'bad'],
  ['1', 'bad'],
])('%s for 97.7 percent is %s', async (text, tone) => {
  expect(await markBlank(text, { answer: '97.7', unit: 'percent' })).toMatchObject({ tone });
});

test.each([
  ['3900 g', 'good'],
  ['3.9 kg', 'warn'],
  ['3.9', 'bad'],
  ['5 kg', 'bad'],
])('%s for 3,900 is %s', async (text, tone) => {
  expect(await markBlank(text, { answer: '3900', unit: 'number' })).toMatchObject({ tone });
});
