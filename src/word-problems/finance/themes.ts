import type { Cues, Fact, Test } from '../model.ts';

// What a story is about, which decides between calculations that take the same numbers.

const saying =
  (cues: Cues): Test =>
  (question) =>
    question.says(cues);

const OF_MONEY =
  'interest|INTEREST|invest|loan|investment|deposit|account|fund|bank|pension|LOAN|BORROW|COMPOUNDED|bond|savings';
/** A word for falling that has its own number, unlike "in the fall" or "lost his job". */
const FALLS_BY = `depreciate|depreciation|decay|devalue; FALL ~ PERCENT; FALL ~ WORTH|RATE|SUM ~ PERCENT;
  FALL to|from|below MONEY; FALL ~ WORTH to|from MONEY; PERCENT FALL; PERCENT+less|lower`;
const DRAWING = `TAKE|spend … OFTEN; withdraw|withdrawal|draw|payout|income|allowance|exhaust|deplete;
  PAY+out; pension+of; SUM|fund|savings+last; it+to+last; recover; run+out; BUY annuity; annuity BE BUY;
  provide|give|offer ~ MONEY+OFTEN; in+exchange+for; lottery|jackpot PAY; rather+have; fund+payments;
  BE+PAY+out; made+to+him|her|them|you; GET MONEY ~ OFTEN; GET PAYMENT; GET COUNT PAYMENT; OFTEN SUM GET;
  PAYMENT … WHO+GET; DISCOUNTED BE MONEY; contract|security|investment PAY|offer|provide|generate+MONEY;
  willing|prepared+to+PAY+for; emptying|emptied; PAY+to+him|her|them|you`;
const SAVING = `SINKING|save|saving|aside|away|deposits|contribute|contribution|sip; pay+in+MONEY;
  to+accumulate; OFTEN+deposit; into ACCOUNT|annuity`;

export const UNSTATED_PAYMENTS = `PUT|PAY a SUM+PER; PUT|PAY a SUM+at+the+end+of+PER;
  equal+sums|amounts BE PUT|PAY`;

/** Payments that come again and again, even where nothing says how often. */
export const HAS_PAYMENTS = `payments|repayments|instalments|installments|annuity|mortgage|amortize|amortise|amortization|regular;
  periodic+PAYMENT|deposit; cash+flows; still+owe; life of loan; AND+PAY+OFTEN+for|over;
  finances … over+TIME; ${UNSTATED_PAYMENTS}`;

const earnsInterest = saying(OF_MONEY);
export const hasAFall = saying(FALLS_BY);
export const isRising = saying('GROW|INFLATION|gain; PERCENT+more|higher');

/** Whether one rate among several is of a fall, if it has a verb of its own that says. */
export const fallsAt = (rate: Fact): boolean | undefined =>
  rate.reads('FALL ~ @; FALL ~ WORTH|RATE ~ @; @+FALL') ||
  (rate.reads('GROW|gain ~ @; GROW ~ WORTH|RATE ~ @; @+GROW') ? false : undefined);

/** Whether the rate is one of falling. Where money earns or owes, a word elsewhere in the story cannot make it so. */
export const isFalling: Test = (question) => {
  const rates = question.all('rate');
  const isGain = (rate: Fact): boolean =>
    fallsAt(rate) === false || rate.reads('EARN|INTEREST ~ @; @+INTEREST');
  if (rates.length > 0 && rates.every(isGain)) return false;
  return earnsInterest(question) ? hasAFall(question) : question.says('FALL|REDUCING') || hasAFall(question);
};

/** Whether anything says which way the rate works. A verb that is not known here may mean a fall. */
export const hasDirection = saying(
  `${OF_MONEY}; EARN|GROW|FALL|apr|return|discount|money|opportunity|rule; FIND|WHAT DISCOUNTED|FUTURE;
    DISCOUNTED|FUTURE+of`,
);

/** A price or a population, which changes by a rate that is not interest. */
export const isGrowth: Test = (question) =>
  (!earnsInterest(question) ||
    (isFalling(question) && !question.says('INTEREST|COMPOUNDED|compound')) ||
    (question.has('inflation') && !question.has('rate', 'compounding') && !question.says('INTEREST'))) &&
  (isFalling(question) || isRising(question));

const isIn =
  (currency: RegExp): Test =>
  (question) =>
    question.of('money').some(({ text }) => currency.test(text));
export const isInRupees = isIn(/₹|Rs|INR|rupee/i);
export const isInRand = isIn(/^R ?\d|rand/);

export const isBorrowing = saying(
  `loan|mortgage|LOAN|BALANCE|BORROW|OWE|REPAY|lender|lease|approved|card|instalment|installment|repayment|amortization;
    after ORDINAL payment`,
);
const isDrawing = saying(DRAWING);
export const isSaving = saying(SAVING);
export const isSinking: Test = (question) =>
  question.says('SINKING; start|up|open|create+a fund') && !isDrawing(question);

/** Whether regular payments pay off a debt or empty a fund. */
export const runsDown: Test = (question) =>
  isBorrowing(question) ||
  isDrawing(question) ||
  (!isSaving(question) &&
    (question.has('downPayment', 'downShare') ||
      (question.says('BUY|price') && question.says('PAY|payment') && !question.says('PUT|annuity'))));

/** The payment's own verb outweighs any other word in the story. */
export const isPaidIn: Test = (question) =>
  question.asks('WILL HAVE+saved') ||
  question.all('payment').some((payment) =>
    payment.reads(`PUT|ADD|contribution+@; ACCOUNT+GET+@; @+OFTEN … into ACCOUNT|policy; PUT+of|THE+@;
      PUT SUM @; @ PUT; @+OFTEN+and+PUT`),
  );

/** Whether regular payments fill an account. Beside a debt, only words such as "sinking fund" say so. */
export const buildsUp: Test = (question) =>
  isPaidIn(question) ||
  (!isDrawing(question) &&
    (runsDown(question)
      ? isSinking(question) || question.says('save|saving|deposit|aside')
      : isSaving(question) || question.says('PUT|ADD|annuity|FUTURE|accumulate|ira')));
