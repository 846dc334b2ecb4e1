import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';

const GOAL = { principal: 1000, target: 2000, rate: 5, years: 10, frequency: 12 };
const CARD = { principal: 3000, rate: 22, minimumPercent: 3, minimumPayment: 25 };

test.each([
  ['doubling-time', { rate: 0 }, 'rate', 'never doubles'],
  ['time-to-target', { rate: 0 }, 'rate', 'never reached'],
  ['time-to-target', { rate: -3 }, 'rate', 'never reached'],
  ['time-to-target', { target: 500 }, 'target', 'already reached'],
  ['time-to-target', { principal: 0 }, 'principal', 'no target can be reached'],
  ['time-to-target', { target: 0, rate: -3 }, 'target', 'never reaches 0'],
  ['required-rate', { years: 0 }, 'years', 'in no time'],
  ['required-deposit', { target: 1500 }, 'target', 'comes to 1,647.01'],
  ['required-deposit', { years: 0.05 }, 'years', 'before the first deposit'],
  ['savings', { deposit: 10, frequency: 'continuous' }, 'depositFrequency', 'how often'],
  ['savings', { deposit: 10, rate: -50, fee: 50 }, 'fee', 'above −100%'],
  ['loan', { years: 0.1 }, 'years', 'whole number of payments'],
  ['card-payoff', { ...CARD, minimumPercent: 1 }, 'minimumPercent', 'no more than the interest'],
  ['card-payoff', { ...CARD, minimumPayment: 0 }, 'minimumPayment', 'always leaves some'],
  [
    'card-payoff',
    { ...CARD, rate: 0, minimumPercent: 0, minimumPayment: 0.01 },
    'minimumPercent',
    '1,000 years',
  ],
])('%s with %j is explained in words', (kind, change, field, words) => {
  expect(solve(kind, { ...GOAL, ...change }).errors).toEqual([
    { field, message: expect.stringContaining(words) },
  ]);
});

test('a target equal to the principal takes no time, even at 0%', () => {
  const { steps, notes } = solve('time-to-target', { principal: 1000, target: 1000, rate: 0, frequency: 1 });
  expect(steps).toMatchObject([{ id: 'years', value: '0' }]);
  expect(notes).toEqual(['The target is already reached.']);
});
