import { describe, expect, test } from 'vitest';
import { check, earnsCredit } from '../../src/index.ts';
import { readCases } from '../support/cases.ts';

const SAVER = ['compound', { principal: 1000, rate: 6, years: 5, frequency: 12 }];
const LOAN = ['loan', { principal: 200000, rate: 6, years: 30, frequency: 12 }];
const TIME = ['time-to-target', { principal: 1000, target: 1300, rate: 5, frequency: 12 }];
const MEAN = ['mean-interval', { mean: 14, sd: 5.2, size: 36, level: 95, method: 'z' }];
const CAR = ['growth', { start: 20000, rate: -10, periods: 2 }];
const POLL = ['proportion-interval', { successes: 732, size: 1200, level: 90 }];
const verdictsOf = (...call) => check(...call).marks.map((mark) => mark.mistake ?? mark.verdict);

test.each(readCases('textbook-answers'))('$source earns credit: $answers', ({ kind, inputs, answers }) => {
  const { marks } = check(kind, inputs, answers);
  expect(marks).toHaveLength(Object.keys(answers).length);
  expect(marks.filter(({ verdict }) => verdict !== 'correct' && verdict !== 'rounded')).toEqual([]);
});

test.each(readCases('typed-answers'))(
  '$answers has credit $credit',
  ({ kind, inputs, answers, options, credit }) => {
    const { marks } = check(kind, inputs, answers, options);
    expect(marks).toHaveLength(answers.interval ? 2 : Object.keys(answers).length);
    for (const { verdict, message } of marks) expect(earnsCredit(verdict), message).toBe(credit);
  },
);

test.each(readCases('classroom-slips'))('$slip is named: $answers', ({ kind, inputs, answers }) => {
  const [mark] = check(kind, inputs, answers).marks;
  expect(mark.verdict).toBe('mistake');
  expect(mark.mistake).not.toBe('rounded-too-early');
});

// 1000 × 1.005^60 is 1,348.85, the payment is 1,199.10, the time 63.1 months, and the mean's margin 1.699.
test.each([
  [SAVER, 'amount', 'The amount is $1,349 (to the nearest dollar).', 'correct'],
  [SAVER, 'amount', '1.35 thousand', 'correct'],
  [SAVER, 'amount', '1348 dollars and 85 cents', 'correct'],
  [SAVER, 'amount', '1348.85 cents', 'wrong'],
  [SAVER, 'amount', '1348.85 kg', 'unreadable'],
  [SAVER, 'amount', '1348.85 years', 'unreadable'],
  [SAVER, 'amount', '1348.85k', 'wrong'],
  [SAVER, 'amount', '1000 x 1.06^5', 'ignored-frequency'],
  [SAVER, 'periods', '60 months', 'correct'],
  [SAVER, 'periods', '60 years', 'unreadable'],
  [SAVER, 'periodRate', '0.5% a month', 'correct'],
  [SAVER, 'periodRate', '0.5% a year', 'unreadable'],
  [SAVER, 'periodRate', '0.005%', 'wrong'],
  [SAVER, 'effectiveRate', '6.17% p.a.', 'correct'],
  [SAVER, 'effectiveRate', '6.17% (APY)', 'correct'],
  [SAVER, 'effectiveRate', '6.17%(effective annual rate)', 'correct'],
  [SAVER, 'effectiveRate', '6.17% (monthly)', 'unreadable'],
  [SAVER, 'amount', '1348.85 (dollars)', 'correct'],
  [SAVER, 'amount', '1348.85 (thousand)', 'wrong'],
  [TIME, 'years', '63 (months)', 'correct'],
  [SAVER, 'amount', '1348.85 (grand total)', 'correct'],
  [SAVER, 'effectiveRate', '0.0617 (percentage rate)', 'unreadable'],
  [MEAN, 'upper', '15.7 (weight loss)', 'correct'],
  // 20,000 × 0.9² is 16,200.
  [CAR, 'end', '16200 (after depreciation)', 'unreadable'],
  [CAR, 'end', '16200 after depreciation', 'correct'],
  [SAVER, 'effectiveRate', '6.17% per month', 'unreadable'],
  [LOAN, 'payment', '$1,199.10/mo', 'correct'],
  [LOAN, 'payment', '$1,199.10 a year', 'unreadable'],
  [TIME, 'years', '63 months', 'correct'],
  [TIME, 'years', '5 years 4 months', 'rounded'],
  [TIME, 'years', '5 years 7 months', 'wrong'],
  [TIME, 'years', 'ln(1.3)/(12 ln(1 + 0.05/12))', 'correct'],
  [MEAN, 'upper', '15.7%', 'correct'],
  [MEAN, 'upper', '15.7 million', 'correct'],
  [MEAN, 'critical', '1.96 cm', 'unreadable'],
  [POLL, 'upper', '63 percent', 'correct'],
  [POLL, 'upper', '0.63%', 'wrong'],
  [POLL, 'margin', '2.3 percentage points', 'correct'],
])('%j: %s of %s is %s', (problem, step, text, verdict) => {
  expect(verdictsOf(...problem, { [step]: text })).toEqual([verdict]);
});

describe('words that may change a number or only describe it', () => {
  // The bounds are −14 ± 1.96 × 5.2/6, −6 ± 4.17 and 3,900 ± 1.96 × 20.
  const CHANGE = ['mean-interval', { ...MEAN[1], mean: -14 }];
  const ABOUT_ZERO = ['mean-interval', { ...MEAN[1], mean: 0.5 }];
  const GROUPS = [
    'difference-of-means',
    { mean1: 55, sd1: 9, size1: 30, mean2: 61, sd2: 8, size2: 35, level: 95, method: 'z' },
  ];
  const GRAMS = ['mean-interval', { mean: 3900, sd: 120, size: 36, level: 95, method: 'z' }];

  test.each([
    [SAVER, 'amount', '1348.85 grand total', 'correct'],
    [SAVER, 'amount', '1.35 grand total', 'correct'],
    [SAVER, 'amount', '1400 grand total', 'wrong'],
    [SAVER, 'amount', '$1348.85 in the account at the end', 'correct'],
    [SAVER, 'interest', 'a gain of 348.85', 'correct'],
    [SAVER, 'interest', 'a loss of 348.85', 'wrong'],
    [LOAN, 'payment', 'PMT = -1199.10', 'unreadable'],
    [LOAN, 'payment', '($1,199.10)', 'unreadable'],
    [LOAN, 'payment', '-2000', 'wrong'],
    [MEAN, 'upper', '15.7 pounds lost', 'correct'],
    [MEAN, 'upper', 'a loss of 15.7 kg', 'correct'],
    [MEAN, 'upper', '19 pounds lost', 'wrong'],
    [MEAN, 'margin', '1.699 pounds lost', 'correct'],
    [CHANGE, 'lower', '15.7 pounds lost', 'correct'],
    [CHANGE, 'lower', '15.7 lower bound', 'wrong'],
    [GROUPS, 'difference', '6 points lower', 'correct'],
    [GROUPS, 'difference', '6 points', 'groups-reversed'],
    [MEAN, 'upper', '15 min 42 s', 'correct'],
    [MEAN, 'upper', '15 lb 11 oz', 'correct'],
    [MEAN, 'upper', '15.2 cm 0.5 cm', 'wrong'],
    [GRAMS, 'upper', '3.939 kg', 'unreadable'],
    [GRAMS, 'upper', '65 min 39 s', 'unreadable'],
    [GRAMS, 'upper', '3.94', 'wrong'],
    [GRAMS, 'upper', '5.5 kg', 'wrong'],
  ])('%j: %s of %s is %s', (problem, step, text, verdict) => {
    expect(verdictsOf(...problem, { [step]: text }).at(-1)).toBe(verdict);
  });

  test.each([
    [MEAN, '12.3 to 15.7 pounds lost', 'correct'],
    [MEAN, 'a loss of 12.3 to 15.7 kg', 'correct'],
    [CHANGE, '12.3 to 15.7 pounds lost', 'correct'],
    [CHANGE, 'a loss of between 12.3 and 15.7 kg', 'correct'],
    [CHANGE, '14 ± 1.7 kg less', 'correct'],
    [CHANGE, '-15.7 to -12.3 pounds lost', 'correct'],
    [CHANGE, '12.3 to 15.7', 'wrong'],
    [ABOUT_ZERO, '1.2 lost to 2.2 gained', 'correct'],
    [ABOUT_ZERO, '1.2 to 2.2 gained', 'wrong'],
    [GROUPS, '1.83 to 10.17 points lower', 'correct'],
    [GRAMS, '3900 g ± 0.039 kg', 'correct'],
    [GRAMS, '3.86 to 3.94 kg', 'unreadable'],
    [GRAMS, '3.9 ± 0.04 kg', 'unreadable'],
  ])('%j: the interval %s is %s', (problem, interval, verdict) => {
    const [lower, upper] = verdictsOf(...problem, { interval });
    expect(lower).toBe(verdict);
    if (verdict !== 'wrong') expect(upper).toBe(verdict);
  });
});

describe('a text that may be meant in several ways', () => {
  // t for 24 degrees of freedom is 2.064, so the bounds are 68.5 ± 1.73. The poll's are 60% ± 4.8, and 1.96² × 0.25/0.1² is 96.04.
  const SMALL = ['mean-interval', { mean: 68.5, sd: 4.2, size: 25, level: 95 }];
  const WAGES = ['mean-interval', { mean: 1250, sigma: 120, size: 36, level: 95 }];
  const VOTE = ['proportion-interval', { successes: 240, size: 400, level: 95 }];
  const DEBT = ['payoff-time', { principal: 5000, payment: 150, rate: 18, frequency: 12 }];
  const SIZE = ['sample-size', { proportion: 0.5, margin: 0.1, level: 95 }];
  const groups = (mean2) => [
    'difference-of-means',
    { mean1: 72, sd1: 8, size1: 40, mean2, sd2: 10, size2: 50, level: 95, method: 'z' },
  ];

  test.each([
    [SAVER, 'amount', 'A = 1348.85, I = 348.85', 'correct'],
    [SAVER, 'interest', 'A = 1348.85, I = 348.85', 'correct'],
    [SMALL, 'critical', 't=2.064 df=24', 'correct'],
    [SMALL, 'critical', '2.064 (df = 24)', 'correct'],
    [SMALL, 'critical', 't = -2.064', 'correct'],
    [SMALL, 'critical', '2,064', 'unreadable'],
    [SAVER, 'periods', '60 (12x5)', 'correct'],
    [SAVER, 'periods', '12 (3 + 2)', 'correct'],
    [SAVER, 'amount', '1000 (1.34885)', 'unreadable'],
    [SAVER, 'amount', '1348.85 (1000 × 1.349)', 'correct'],
    [SAVER, 'amount', '1348.85 (1000 × 1.35)', 'correct'],
    [SAVER, 'interest', '349 (1,348.85 − 1,000)', 'correct'],
    [SAVER, 'amount', 'Ans :- 1348.85', 'correct'],
    [SAVER, 'amount', '1348 (1 + 0.5)', 'wrong'],
    [SAVER, 'amount', '1348.85, so 348.85 interest', 'unreadable'],
    [LOAN, 'periods', '360 payments of 1199.10', 'unreadable'],
    [CAR, 'end', '16200 after the decline', 'correct'],
    [SAVER, 'interest', '$348.85 ($1,348.85 - $1,000)', 'correct'],
    [SAVER, 'amount', 'Ans:- 1348.85', 'correct'],
    [SAVER, 'amount', 'Ans:- 1338.23', 'ignored-frequency'],
    [SAVER, 'interest', 'Interest - 348.85', 'correct'],
    [SAVER, 'interest', 'Interest: -348.85', 'wrong'],
    [SAVER, 'amount', 'FV=-1348.85', 'correct'],
    [SAVER, 'amount', '₹1348=85', 'correct'],
    [SAVER, 'amount', 'R1 348-85', 'correct'],
    [SAVER, 'amount', 'a) She will have 1348.85 at the end of 5 years', 'correct'],
    [LOAN, 'payment', '1199.10 p/m', 'correct'],
    [LOAN, 'payment', '360 payments of $1,199.10', 'correct'],
    [SIZE, 'size', '96.04 so 97', 'correct'],
    [SIZE, 'size', '96.04 -> 97', 'correct'],
    [SIZE, 'size', '96.04 rounded up', 'correct'],
    [SAVER, 'amount', '1348.85 -> 348.85 interest', 'unreadable'],
    [CAR, 'end', '16200 following the decline', 'correct'],
    // −ln(1 − 5000 × 0.015/150)/ln 1.015 is 46.56.
    [DEBT, 'payments', '46.56 rounded up', 'correct'],
    [DEBT, 'payments', '46 full payments', 'unreadable'],
    [SIZE, 'size', '96.04, round up to 97', 'correct'],
    [SIZE, 'size', '96.04 (97)', 'correct'],
    [SIZE, 'size', '97 (96.04)', 'correct'],
    [CAR, 'change', '3800', 'correct'],
    [CAR, 'change', '3800 increase', 'wrong'],
  ])('%j: %s of %s is %s', (problem, step, text, verdict) => {
    expect(verdictsOf(...problem, { [step]: text })).toEqual([verdict]);
  });

  test.each([
    [SMALL, '66.77 -70.23'],
    [SMALL, '66.77--70.23'],
    [SMALL, '66.77 & 70.23'],
    [SMALL, 'CI - 66.77 to 70.23'],
    [SMALL, '66.77 - 70.23 (95%)'],
    [SMALL, 'M = 68.5, 95% CI [66.77, 70.23]'],
    [SMALL, '68.5-1.73=66.77, 68.5+1.73=70.23'],

    [WAGES, '1,211 1,289'],
    [VOTE, '60% ± 4.8 points'],
    [VOTE, '55.2%-64.8'],
    [VOTE, 'Between 55.2% and 64.8% of voters support it'],
    [groups(80), '-11.72—4.28'],
    [groups(80), '4.28 < μ2 - μ1 < 11.72'],
    [groups(75), 'between 6.72 lower and 0.72 higher'],
  ])('%j: the interval %s is correct', (problem, interval) => {
    expect(verdictsOf(...problem, { interval })).toEqual(['correct', 'correct']);
  });

  test('a bracket that multiplies the critical value is not passed over', () => {
    expect(verdictsOf(...SMALL, { interval: '68.5 ± 2.064 (0.84)' })).not.toContain('wrong');
  });

  test('words that give an end the wrong sign are not passed over', () => {
    expect(verdictsOf(...groups(75), { interval: '6.72 lower to 0.72 lower' })).toContain('wrong');
  });
});

test.each([
  // 10,000 × 1.1² × 1.05, and 5,000 × 1.0617^5.
  [
    'compound',
    { principal: 10000, rate: 10, years: 2.5, frequency: 1 },
    { amount: '12705' },
    /simple interest/,
  ],
  ['compound', { principal: 5000, rate: 6, years: 5, frequency: 12 }, { amount: '6744.96' }, /effective/],
  // 7 × 14.58, and 25,000 × 4.79079.
  ['simple', { principal: 2500, rate: 7, years: '7/12' }, { interest: '102.06' }, /one period/],
  [
    'annuity-value',
    { payment: 25000, rate: 10, years: 6, frequency: 1, timing: 'start' },
    { principal: '119769.75' },
    /annuity due/,
  ],
  // The rows of a t table for 45, 70 and 200 degrees of freedom.
  ['mean-interval', { mean: 500, sd: 120, size: 47, level: 95 }, { critical: '2.014' }, /45/],
  ['mean-interval', { mean: 500, sd: 120, size: 75, level: 95 }, { critical: '1.994' }, /70/],
  ['mean-interval', { mean: 500, sd: 120, size: 210, level: 95 }, { critical: '1.972' }, /200/],
])("a book's own route earns credit: %s %j %j", (kind, inputs, answers, route) => {
  expect(check(kind, inputs, answers).marks).toMatchObject([
    { verdict: 'rounded', message: expect.stringMatching(route) },
  ]);
});

test("a calculation's value is shown", () => {
  expect(check(...SAVER, { amount: '1000(1+0.06/12)^12*5' }).marks[0].message).toContain(
    'That works out to $5,308.39.',
  );
});

describe('an interval in one box', () => {
  test.each([
    [MEAN, '[12.30; 15.70] cm', ['correct', 'correct']],
    [MEAN, '14 ± 1.96(5.2/6)', ['correct', 'correct']],
    [MEAN, '14 ± 10.19', ['sd-for-se', 'sd-for-se']],
    [MEAN, '12.3 to 16.9', ['correct', 'wrong']],
    [MEAN, '12.3', ['unreadable', 'unreadable']],
    [MEAN, 'μ > 12.3', ['correct', 'unreadable']],
    [POLL, '59 to 63%', ['correct', 'correct']],
    [POLL, '61 ± 2.3%', ['correct', 'correct']],
    [POLL, '0.61 ± 2%', ['correct', 'correct']],
    // The bounds are 0.7356 and 0.8454, which the rounded parts miss.
    [
      ['proportion-interval', { successes: 166, size: 210, level: 95 }],
      '0.79 ± 0.055',
      ['correct', 'correct'],
    ],
  ])('%j: %s', (problem, interval, verdicts) => {
    const { marks } = check(...problem, { interval });
    expect(marks.map(({ step }) => step)).toEqual(['lower', 'upper']);
    expect(marks.map((mark) => mark.mistake ?? mark.verdict)).toEqual(verdicts);
  });

  test("may be typed into one bound's box, where a subtraction is still a subtraction", () => {
    expect(verdictsOf(...MEAN, { lower: '(12.3, 15.7)' })).toEqual(['correct', 'correct']);
    expect(verdictsOf(...MEAN, { lower: '12.3 - 15.7' })).toEqual(['correct', 'correct']);
    expect(verdictsOf(...MEAN, { lower: '14 - 1.699' })).toEqual(['correct']);
  });

  test('is refused beside a bound, or where there is no interval', () => {
    expect(check(...MEAN, { interval: '1 to 2', lower: '1' }).errors[0].field).toBe('interval');
    expect(check(...SAVER, { interval: '1 to 2' }).errors[0].field).toBe('interval');
  });
});
