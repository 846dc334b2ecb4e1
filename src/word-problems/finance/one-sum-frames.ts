import { settle } from '../../math/decimal.ts';
import type { Frame, Question, Source, Test } from '../model.ts';
import { alsoAssuming, answering, onlyWhen, assumed, either, given, optional } from '../sources.ts';
import { compounding, simple, simpleOrCompounding } from './interest.ts';
import { frequency, often, quotedRate, rate, rateBasis, statedCompounding } from './rates.ts';
import { stages, yearlyRates } from './stages.ts';
import { endOfTwo, principal, startOfTwo, target } from './sums.ts';
import { HAS_PAYMENTS, isGrowth, isInRupees, isRising } from './themes.ts';
import { inYears, periods, years } from './times.ts';

/** A debt that "rises by 30% monthly", with no word of interest, grows as a population does. */
const risesByPeriods: Test = (question) =>
  !question.says('interest|compound') &&
  isRising(question) &&
  rateBasis(question).some((basis) => basis.reads('by+PERCENT+@ADVERB'));

/** What money will "be worth" after inflation is less than it was, where a price is more. */
const isInRealTerms: Test = (question) => question.has('inflation') && question.asks('MONEY+be+worth');

const A_SUM = 'amount totalPaid totalCost balance';
const GROWS_TO = { ...answering('amount', A_SUM), ...answering('interest', 'interest gain') };
const TWO_SUMS = { principal: startOfTwo, target: endOfTwo };

/** Indian books give the last part of a period simple interest, where others keep to the formula. */
const partPeriod: Source = (question) => {
  const [[time], perYear] = [years(question)?.from ?? [], compounding(question)?.value];
  const hasPart =
    time?.unit === 'time' && typeof perYear === 'number' && !settle(inYears(time).times(perYear)).isInteger();
  const assumption = 'The last part of a period earns simple interest, as Indian textbooks teach.';
  return hasPart && isInRupees(question) ? { value: 'simple', from: [], assumption } : { from: [] };
};

const atSimpleInterest: Source = (question) => {
  const [time, reason] = [years(question), simple(question)];
  return time && reason && alsoAssuming(time, reason.assumption);
};

/** Where a nominal rate is asked for, a yearly rate with no compounding of its own is the effective one. */
const effectiveRate: Source = either(given('effective'), (question) =>
  question.asks('nominal') &&
  rateBasis(question).length === 0 &&
  !question.says('PERCENT COMPOUNDED|payable; PERCENT , COMPOUNDED')
    ? given('rate')(question)
    : undefined,
);

/** Months or quarters are the periods only if interest is added that often. */
function countsPeriods(question: Question): boolean {
  const counted = { 4: 'quarters', 12: 'months', 52: 'weeks' }[Number(compounding(question)?.value)];
  return !question.seeks('periods') || (!!counted && question.asks(counted)) || question.asks('periods');
}

const doubling = (step: string): Frame => ({
  kind: 'doubling-time',
  answers: { time: step },
  fields: { rate, frequency: compounding },
  allows: ['multiple', 'principal', 'ruleOf72'],
  when: (question) =>
    question.has('multiple') &&
    !question.asks('INTEREST+on') &&
    question.all('multiple').every(({ value }) => value.eq(2)) &&
    question.has('ruleOf72') === (step === 'ruleOf72') &&
    !(question.has('ruleOf72') && question.says('logarithm|exact|actual')),
});

const FRAMES: readonly Frame[] = [
  {
    kind: 'simple',
    answers: GROWS_TO,
    fields: { principal, rate, years: atSimpleInterest },
    allows: ['simple', 'flat', 'compounding'],
  },
  {
    kind: 'growth',
    answers: { ...answering('end', A_SUM), gain: 'change' },
    fields: { start: principal, rate: quotedRate, periods },
    when: (question) => (isGrowth(question) || risesByPeriods(question)) && !isInRealTerms(question),
  },
  {
    kind: 'compound',
    answers: { ...GROWS_TO, effective: 'effectiveRate', share: 'interestShare', periodRate: 'periodRate' },
    fields: { principal, rate, years, frequency: compounding, partPeriod },
    when: (question) =>
      !(isGrowth(question) && question.seeks('interest')) &&
      !isInRealTerms(question) &&
      question.wants.join() !== 'periodRate',
  },
  {
    kind: 'compound',
    answers: { interest: 'interest' },
    fields: { principal, rate, years, frequency: statedCompounding },
    restates: { target: 'amount' },
    when: (question) => !isGrowth(question),
  },
  {
    kind: 'present-value',
    answers: { principal: 'principal', interest: 'interest' },
    fields: { target, rate, years, frequency: simpleOrCompounding },
    when: (question) => question.seeks('principal') || question.says('SUM BECOME MONEY'),
  },
  doubling('years'),
  doubling('ruleOf72'),
  {
    kind: 'time-to-target',
    answers: { time: 'years', periods: 'periods' },
    fields: { ...TWO_SUMS, rate, frequency: simpleOrCompounding },
    when: (question) =>
      countsPeriods(question) &&
      question.all('rate').length < 2 &&
      !(question.has('multiple') && question.asks('INTEREST+on')),
  },
  {
    kind: 'required-rate',
    answers: { rate: 'rate', nominal: 'rate' },
    fields: { ...TWO_SUMS, years, frequency: simpleOrCompounding },
    allows: ['hire'],
  },
  {
    kind: 'required-rate',
    answers: { effective: 'rate' },
    fields: {
      ...TWO_SUMS,
      years,
      frequency: assumed(1, 'The effective rate gives this growth if it is compounded once a year.'),
    },
    allows: ['compounding'],
    when: (question) => question.all('basis').every(({ value }) => value.eq(1)),
  },
  {
    kind: 'varying-rates',
    answers: GROWS_TO,
    fields: {
      principal,
      rates: yearlyRates,
      frequency: either(often('compounding'), assumed(1, 'Each rate is applied once, for its year.')),
    },
  },
  { kind: 'timeline', answers: GROWS_TO, fields: { principal, stages } },
  {
    kind: 'savings',
    answers: { real: 'realAmount' },
    fields: {
      principal,
      deposit: assumed(0),
      rate: given('rate'),
      fee: optional(given('fee')),
      inflation: given('inflation'),
      years,
      frequency: compounding,
    },
  },
];

/** Questions about a rate by itself. */
export const RATE_FRAMES: readonly Frame[] = [
  {
    kind: 'effective-rate',
    answers: { effective: 'effectiveRate' },
    fields: {
      rate,
      frequency: (question) =>
        (question.says('OFTEN+payments|repayments') ? frequency : statedCompounding)(question),
    },
    allows: ['principal', 'years'],
    when: (question) =>
      question.has('rate', 'decimalRate', 'inflation') &&
      question.all('years').every((time) => inYears(time).eq(1)),
  },
  {
    kind: 'nominal-rate',
    answers: { rate: 'rate', nominal: 'rate' },
    fields: { effectiveRate, frequency: often('compounding') },
  },
];

/** Money that may come again and again. */
const RECURS = `from|of+his|her|their|your|my+salary|wage|pay|income;
  contribute|contribution|provident|premium|subscribe; pension+scheme|plan; pull|take|draw+money+out;
  take|draw|TAKE+out+money; TAKE+money+regularly; AND+add+to+it; live+off|on+it`;
const ONCE = 'lump|single|once|nothing; NUMBER time|off';

const isAboutOneSum: Test = (question) =>
  (question.seeks('rate', 'nominal', 'effective', 'share') || !question.says('answer+as+a+percentage')) &&
  (!question.says(RECURS) || question.says(ONCE) || isGrowth(question)) &&
  !question.says(HAS_PAYMENTS);

/** Questions about a sum that is left alone. */
export const ONE_SUM_FRAMES = onlyWhen(isAboutOneSum, FRAMES);
