import type { Roles } from '../model.ts';

const IS = 'is|was|be|equals|BECOME';

/** A `principal` stands at the start and a `target` at the end. A sum with no cue may be either, or a payment. */
export const MONEY: Roles = {
  principal: {
    9: 'LOAN|bond+of+@+BE+REPAY; .+accumulate+@; @+BECOME+MONEY',
    7: 'earn|salary|wage|rent|fee|cost|income|paid ~ @+OFTEN',
    6: 'NEED|cost+@ … REPAY|BORROW|back; equivalent+to+@+NOW',
    5: `the+SUM+is+@START_UNSTATED; the+FUTURE of @; BORROW @; BORROW SUM @; @ BORROW; sign … note+for+@;
      PRINCIPAL @; LOAN @; LOAN for @; @ LOAN; p|pv+=+@; INITIAL @; INITIAL WORTH|SUM|PUT @; already @;
      open ~ with @; a+DISCOUNTED @; INTEREST ~ on @; SUM+on @; INTEREST ~ on SUM|WORTH @;
      INTEREST EARN|PAY ~ on @; from @ to MONEY; HAVE+accumulated+@; @ ~ card;
      retires|retire+with+@ … PUT|ACCOUNT`,
    4: `PUT @; PUT SUM @; @ PUT; @ GROW|BECOME|FALL; BUY ~ for|at @; investment @; @ investment; OWE @;
      will @ worth; SUM|WORTH+of+@ASKED+in|after|for TIME; @+NOW … PUT; @ ~ TIME+ago; TIME+ago … @;
      EARN|GET on @`,
    3: `@BORROWING; there+is+@; TAKE|approved ~ @; WHO NOW HAVE @; DISCOUNTED BE @; NOW WORTH|BE @;
      cost|price @`,
    2: '@',
  },
  target: {
    11: 'MONEY+become+@; NEED+@+more',
    7: `.+discount+@; REPAY+@+at+the+end+of+TIME … to+REPAY; BE+NOW+worth+@FROM_THE_PAST;
      HAVE+@FROM_THE_PAST+NOW; BE+owed+@+in; ONE|single+PAYMENT @+at|TIME|in|after; @ FALL+due; @+due+in;
      SUM+on … at … is @; at+PERCENT INTEREST BE|BECOME @`,
    6: `WILL+cost|NEED+@ … in+TIME; COMPOUNDED+to+@; GROW|FALL to|into @; GROW|FALL ~ WORTH to @; BECOME+@;
      BECOME+THE|at|about|to @; BECOME SUM|WORTH|FUTURE @; from MONEY to @`,
    5: `DISCOUNTED+BE+@FROM_THE_PAST; the+DISCOUNTED+of+@; the+DISCOUNTED+of+THE+WORD+of+@; FUTURE BE @;
      a+FUTURE @; FINAL WORTH|SUM @; fv|a+=+@; goal|target+of|is|was+@; to+earn|yield+@ … end|after;
      achieve+@; to|WILL+produce+@; achieve|produce WORTH @; ending+at+@; @ PAY|made+TIME+FROM_NOW;
      @ due|needed|required|receivable|payable|available; @ , due|payable; result+in+@;
      bill @ … TIME+FROM_NOW; OWE @+in+TIME; @ BE OWE NOW; that+give+@; NEED @+DOWN; @ FALL due;
      @ to|WILL|MUST+be+GET|paid; @+at+maturity; promise+@; NEED+@+when; corpus+of+@; @ NUMBER coupon;
      provide+@; bond … @ … mature; end+up+with+@; to+retire … with+@`,
    4: `WILL+NEED @; to|WILL|MUST+HAVE|be|GET|cost|worth @; WILL|to+be+worth @; until ~ @; towards … @;
      to+total @; TIME+later … worth|BE|HAVE @; WILL PAY back @; and+was+worth+@; NEED @ ~ in|after TIME;
      after|end … BE|worth|HAVE|had @; HAVE @ at+the+end; more|less+than @; below @; @+TIME+FROM_NOW;
      after … valued|worth ~ @; SINKING … @; to+save @`,
    3: `@START_UNSTATED; NOW HAVE @; NOW HAVE WORTH @; NEED @; NEED SUM|WORTH @; SELL ~ for @;
      PAY|GET|EARN|save @; @ PAY; @+in|after TIME; the+DISCOUNTED ~ @; OWE+WHO @`,
    2: '@',
  },
  payment: {
    7: `@+OFTEN; @ PAY|PUT|GET|TAKE OFTEN; @ PAY|PUT|GET|TAKE+at+OFTEN; @ at end|BEGIN of OFTEN;
      @ PAY|PUT|GET|TAKE at end|BEGIN of OFTEN; pmt+=+@; PUT|PAY+OFTEN+@;
      payments|repayments|instalments|installments|deposits|contributions|withdrawals of|BE @;
      OFTEN+PAYMENT|deposit|SUM|income|rent|pension @; OFTEN+WORD+PAYMENT|deposit|order @;
      OFTEN+@ PAYMENT|deposit|investment; regular|periodic|each PAYMENT @`,
    5: `GET @ … end+of+PER; @ ~ PER; ADD @ … OFTEN; @ in OFTEN+payments;
      @ PUT ~ WORTH|PAYMENT|BEGIN ~ OFTEN; @+each+in+COUNT PAYMENT; OFTEN PUT|PAY|TAKE|GET @;
      PER+@ PUT|PAY|TAKE; PER+,+@ PUT|PAY|TAKE; OFTEN , PUT|PAY|TAKE|GET @;
      OFTEN ~ TIME , PUT|PAY|TAKE|GET @; annuity of @; @ annuity; @ PUT|PAY ~ OFTEN;
      @ ~ savings|WORTH|annuity ~ OFTEN`,
    4: 'PAY OFTEN … BE @',
    3: 'PAYMENT @; @ PAYMENT; @ ~ OFTEN; PUT|PAY|TAKE|GET @ … OFTEN; @ in PAYMENT',
    2: '@',
  },
  interest: {
    10: `GROW+by+@+in|over|after+TIME; GROW+by+@+.|at; GET+@+more+than+WHO; back+with+@+on+top;
      profit+of+@+after; PAY+@+for+the+use; bring+in+@`,
    9: `INTEREST+on+THE … ${IS} @; THE INTEREST ~ on|for|in|at|after|over … ${IS} @;
      THE INTEREST EARN|PAY|GET|COMPOUNDED ~ on|for|in|at … ${IS} @`,
    7: '@+INTEREST; @+in|as|of|for+INTEREST',
    6: `,|.|the+SIMPLE|compound+INTEREST+@; ,|.+INTEREST+@; @ GET ~ as INTEREST; INTEREST+of|is|was|=+@;
      MONEY+to+earn+@; INTEREST EARN|PAY|BECOME|SUM|GET of|is|was|to @; cost+of LOAN … BE @;
      @ as|in INTEREST; i+=+@; @ … as|way INTEREST .`,
    5: 'yield|earn+@',
    4: 'gain @',
    3: 'produce|generate @',
  },
  downPayment: {
    8: `@ as DOWN; @ ~ as+a+trade; @+down+AND|,|.|on; @+cash+down; @ upfront; @ up+front; PUT+down @;
      PAY|require|after|less+a+deposit @; PAY|with @+deposit; trade ~ for @; PAY @ ~ cash`,
    6: 'HAVE|with+a+deposit of @ … LOAN|balance|rest|BORROW',
    5: 'DOWN @; @+DOWN',
    3: 'a+deposit of @; @+deposit; @ for DOWN',
  },
  minimumPayment: { 9: 'minimum … PERCENT … or @; minimum … @ or PERCENT' },
  addition: {
    5: 'FURTHER @; ADD @; ADD CHARGE @; @ BE ADD',
    4: 'TIME … PUT @; TIME … @ PUT; PUT MONEY … AND+@',
    3: 'PUT @ … TIME; @ PUT … TIME; PUT MONEY … @',
  },
  withdrawal: {
    7: 'TAKE MONEY … and+another+@',
    5: 'withdraw|withdrew|withdrawal @; withdraw SUM @; @ TAKE; @+BE+taken+from',
    4: 'TAKE @; @+BE+REPAY ~ at|after',
    3: 'PAY @; @ PAY; TAKE|PAY MONEY … @',
  },
  aside: { 2: '@BARE' },
  loss: { 10: 'FALL+by+@+in|over|after+TIME; lose+@+in|of WORTH' },
  stray: { 9: 'BUY+@BARE; @+more|less; GROW|FALL by+@', 3: 'CHARGE+of|BE+@; @+CHARGE' },
};
