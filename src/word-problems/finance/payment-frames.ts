import type { Answer, Fact, Frame, Source, Test } from '../model.ts';
import { answering, onlyWhen, either, fill, given, optional } from '../sources.ts';
import { runOfPayments } from './calendar.ts';
import { paidDownFor, savedThenLeft } from './payment-stages.ts';
import { frequency, inArrears, often, rate, schedule, timing } from './rates.ts';
import { downPayment, nothingAtFirst, principal, target } from './sums.ts';
import { buildsUp, isBorrowing, isGrowth, isPaidIn, isSaving, isSinking, runsDown } from './themes.ts';
import { fromCount, paid, term, years, yearsLeft } from './times.ts';

const WEAK = 3;

/** In "She invests $900. What does it earn each day?" nothing but the request says how often, so the sum is no payment. */
const payment: Source = (question) => {
  const paying = question.all('paying');
  const isInDoubt = ({ points, sentence }: Fact): boolean =>
    points <= WEAK &&
    paying.length > 0 &&
    paying.every((often) => often.isAsked && often.sentence > sentence);
  return question.all('payment').some(isInDoubt) ? undefined : given('payment')(question);
};
const instalments = either(often('paying'), (question) =>
  question.has('hire')
    ? { value: 12, from: [], assumption: 'Instalments are taken to be monthly.' }
    : undefined,
);
const DEPOSITS = {
  depositFrequency: schedule,
  rate,
  frequency,
  timing: either(runOfPayments('timing'), timing),
};
const LOAN = { principal, rate, frequency, paymentFrequency: inArrears(schedule) };
const ANNUITY = { payment, paymentFrequency: schedule, rate, years, frequency, timing };
const COST_OF_A_LOAN = { payment: 'payment', interest: 'interest', totalPaid: 'totalPaid' };

/** "The rest is borrowed" needs something to have been paid first. */
const paidDown: Source = (question) =>
  (question.says('rest|remainder+BE|WILL; BORROW+the+rest') ? downPayment : optional(downPayment))(question);

/** What is borrowed is worked out only from a price and what is paid down. */
const isBorrowedUnknown: Test = (question) =>
  !question.seeks('principal') || (question.has('downPayment', 'downShare') && !question.asks('price'));

/** A total may or may not be meant to include what was paid down, unless it is what is paid back. */
const isTotalClear: Test = (question) =>
  !question.seeks('totalPaid') || !question.has('downPayment', 'downShare') || question.asks('REPAY|LOAN');
/** "The monthly payment on $9,000", with no word of saving, is that of a loan. */
const isRepaid: Test = (question) =>
  runsDown(question) ||
  (question.asks('PAYMENT') && !buildsUp(question) && !question.says('fund|NEED|deposit'));
const aimsAtASum: Test = (question) =>
  buildsUp(question) || (!runsDown(question) && !question.asks('PAYMENT+on'));
const startsBelowItsTarget: Test = (question) =>
  question
    .all('principal')
    .every((start) => question.all('target').every((end) => start.value.lt(end.value)));
const alreadySaved = either(principal, nothingAtFirst);

/** With a deposit at once and another at the very end, there is one more deposit than there are periods. */
const firstOfBothEnds: Source = (question) => {
  const [[deposit], from] = [question.all('payment'), question.all('atOnce')];
  const isAtBoth =
    from.length > 0 &&
    question.says('last|final|ending ~ at+the+end of TIME; last|final deposit|PAYMENT ~ at+the+end of TIME');
  const assumption = 'The first deposit is made at once, so it is the opening balance.';
  return deposit && isAtBoth && !question.has('count') ? fill(deposit.value, from, assumption) : undefined;
};

const flatRate = (answers: Frame['answers'], fields: Frame['fields']): Frame => ({
  kind: 'flat-rate-loan',
  answers: { ...COST_OF_A_LOAN, ...answers },
  fields: { principal, ...fields, rate, years, frequency: instalments },
  allows: ['simple', 'flat', 'hire'],
  when: (question) =>
    question.has('simple', 'flat', 'hire') &&
    !question.says('compound|REDUCING') &&
    isTotalClear(question) &&
    (question.has('hire') || runsDown(question)) &&
    !question.says('invest; MONEY+due') &&
    !question.asks('FIND+the+deposit; upfront') &&
    !isSaving(question),
});

/** "How long" is answered both by a count of payments and in years, unless the question says which. */
const howLong =
  (count: string): Answer =>
  (question) =>
    question.says('in+years+.|,; many|number years') ? 'years' : [count, 'years'];

/** A debt takes a whole number of payments to clear, but a fund lasts for only part of its last month. */
const lastsOrClears: Answer = (question) =>
  question.asks('many+PERIODS … live|last') && !isBorrowing(question) ? 'periods' : 'payments';

const FRAMES: readonly Frame[] = [
  flatRate({ totalCost: 'totalCost', principal: 'borrowed' }, { downPayment }),
  flatRate({ totalCost: 'totalPaid' }, {}),
  {
    kind: 'savings',
    answers: {
      amount: 'amount',
      deposited: 'deposited',
      interest: 'interest',
      share: 'interestShare',
      real: 'realAmount',
    },
    fields: {
      principal: either(firstOfBothEnds, alreadySaved),
      fee: optional(given('fee')),
      inflation: (question) => (question.seeks('real') ? given('inflation')(question) : { from: [] }),
      deposit: payment,
      ...DEPOSITS,
      timing: either((question) => firstOfBothEnds(question) && { from: [] }, DEPOSITS.timing),
      years: either(runOfPayments('years'), years, fromCount('paid')),
    },
    when: (question) =>
      (buildsUp(question) || (!question.has('principal') && !runsDown(question))) &&
      !question.says('earn|salary MONEY+OFTEN'),
  },
  {
    kind: 'timeline',
    answers: { amount: 'amount', interest: 'interest' },
    fields: { principal: nothingAtFirst, stages: savedThenLeft },
    when: buildsUp,
  },
  {
    kind: 'required-deposit',
    answers: {
      payment: 'deposit',
      totalPaid: 'deposited',
      interest: 'interest',
      deposited: 'deposited',
    },
    fields: {
      target,
      principal: alreadySaved,
      ...DEPOSITS,
      years: either(runOfPayments('years'), years),
    },
    when: (question) =>
      aimsAtASum(question) &&
      (question.seeks('payment') || question.says('OFTEN+deposits')) &&
      startsBelowItsTarget(question),
  },
  {
    kind: 'deposits-to-target',
    answers: { periods: 'deposits', time: howLong('deposits') },
    fields: {
      principal: alreadySaved,
      deposit: payment,
      target,
      ...DEPOSITS,
    },
    when: aimsAtASum,
  },
  {
    kind: 'loan',
    answers: {
      ...COST_OF_A_LOAN,
      schedule: 'payment',
      share: 'interestShare',
      principal: 'borrowed',
      totalCost: 'totalCost',
    },
    fields: { ...LOAN, downPayment: paidDown, years },
    restates: { payment: 'payment' },
    when: (question) =>
      isRepaid(question) && !isSinking(question) && isTotalClear(question) && isBorrowedUnknown(question),
  },
  {
    kind: 'annuity-value',
    answers: {
      principal: 'principal',
      totalPaid: 'totalPaid',
      interest: 'interest',
    },
    fields: ANNUITY,
    // With ages, the payments may not start for years.
    when: (question) =>
      !question.has('age') &&
      (!isPaidIn(question) || question.asks('DISCOUNTED|NOW')) &&
      !question.says('BEGIN+in|on+DATE') &&
      (question.seeks('principal') || (runsDown(question) && !question.has('principal'))),
  },
  {
    kind: 'annuity-value',
    answers: answering('price', 'principal amount'),
    fields: { ...ANNUITY, downPayment: given('downPayment') },
    when: (question) =>
      question.asks('price|expensive|cost|spend|cash') && !question.asks('TOTAL|BORROW; FIND|WHAT LOAN'),
  },
  {
    kind: 'loan-balance',
    answers: { balance: 'balance', payment: 'payment' },
    fields: { ...LOAN, downPayment: paidDown, years: term, paid },
    restates: { payment: 'payment' },
    when: (question) =>
      isBorrowing(question) && question.wants.some((want) => want !== 'payment') && !question.asks('worth'),
  },
  {
    kind: 'annuity-value',
    answers: { balance: 'principal' },
    fields: { payment, rate, years: yearsLeft, frequency: inArrears(frequency) },
  },
  {
    kind: 'timeline',
    answers: { balance: 'amount', amount: 'amount' },
    fields: { principal, stages: paidDownFor },
    when: (question) => runsDown(question) && !buildsUp(question),
  },
  {
    kind: 'payoff-time',
    answers: { periods: lastsOrClears, time: howLong('payments') },
    fields: { ...LOAN, payment },
    when: (question) => runsDown(question) || (question.has('principal') && !buildsUp(question)),
  },
  {
    kind: 'loan-rate',
    answers: {
      rate: 'rate',
      nominal: 'rate',
      effective: 'effectiveRate',
      interest: 'interest',
      totalPaid: 'totalPaid',
    },
    fields: { principal, payment, years, frequency: inArrears(frequency) },
    when: (question) => runsDown(question) || !buildsUp(question),
  },
  {
    kind: 'card-payoff',
    answers: { time: 'months', periods: 'months', interest: 'interest', totalPaid: 'totalPaid' },
    fields: {
      principal,
      rate,
      minimumPercent: given('minimumPercent'),
      minimumPayment: given('minimumPayment'),
    },
    allows: ['paying', 'compounding'],
    when: (question) => question.all('compounding').every(({ value }) => value.eq(365)),
  },
];

/** Questions with regular payments. Where nothing earns interest, a wage or a rent is itself what grows. */
export const PAYMENT_FRAMES = onlyWhen((question) => !isGrowth(question) || isSaving(question), FRAMES);
