import type { Roles } from '../model.ts';

// `@` is the start of the request, so `@ ~ RATE` fits "find the rate" and "at what annual rate…?" alike.
// A noun earns more than a verb, and a longer phrase more than a shorter.

/** A request that names nothing, and so is for whichever value is not given. */
const NAMELESS = '@+.; @ ~ WORTH+of+LETTER; @+FIND+LETTER+.|,|IF; @+FIND+for+LETTER';
const OPEN = `${NAMELESS}; @ much|many; @ WHAT+WHO|WILL|large|big|does|did|can; @ … BLANK; @ … BE+.;
  @ … NOW|OFTEN; @ … WILL|NEED|after|end; @ … in|for+TIME|DATE; @ … TIME+later|FROM_NOW; @ … year+DATE`;
const WILL_HAVE = `@ … WILL … worth|HAVE|BECOME|GET; @ … WILL … be+worth;
  @ … BECOME|GET|GROW|HAVE|REPAY|return|give to|:|. .; @ much|many … WILL|there`;

export const WANTS: Roles = {
  talk: {
    18: `@+explain|interpret|comment|why|justify|check; @ assumption|help; @+draw time|timeline;
      @+solve+THE+problem`,
  },
  other: {
    16: `@+DISCUSS; @ much+of LOAN ~ been+PAY; @ average GROW|FALL ~ PER; @ each+interest;
      @ percent|percentage+of+its; @ much+BE+left+.; @+identify; @ INTEREST ~ into|during|for ORDINAL;
      @+is|are|was|does|do|did|can|could|will|would|should|has|which|who; @ ~ much|many+MORE;
      @ ~ much|many+WORD+MORE; @ OWNER+gain; @+FIND|WHAT OTHER|DOWN|tax|commission|penalty|bonus|insurance;
      @ SUM|WORTH|PRINCIPAL+OTHER|CHARGE|DOWN; @ SUM|WORTH+of OTHER|CHARGE|DOWN;
      @ … including+CHARGE|pmi|escrow; @ additional|extra; @ last|final|minimum+PAYMENT;
      @ … as+THE+percent|percentage|fraction|multiple+of; @ … in+terms+of; @ … in+euros|yen;
      @ much|SUM HAVE+been PAY; @ … after|for|in+LETTER+years|PERIODS; @ average INTEREST|WORTH|SUM;
      @ percent|percentage+GROW|FALL|change|return; @ TOTAL+return|RATE; @ OFTEN+INTEREST;
      @ INTEREST PAY|EARN PER; @ INTEREST+PER; @ … each GET; @ RATE+of+change; @ many+million|thousand;
      @ … for|in|during+that+year; @ … halfway; @ both; @ … due+to+COMPOUNDED; @ income … qualify;
      @ WORTH+of+i; @ INTEREST on INTEREST; @ much+of ~ ORDINAL; @by+what+percent|percentage`,
    13: '@ much|part+of+what; @ much|part+of THE balance|FUTURE|FINAL|TOTAL|ending; @by+much … exceed',
    11: '@ SUM|WORTH|FALL|GROW … as+a+percentage; @ mean+FALL; @ TOTAL+output; @ OFTEN+FALL|gain',
    7: '@ … HAVE+ADD',
    4: '@ … ADD|send; @ … cost+her|him|them|you',
    1: '@',
  },
  schedule: { 18: '@ … amortization|amortisation|repayment+schedule|table' },
  amount: {
    12: '@ … along|together+with+INTEREST; @ much … NOT+FALL',
    11: `@ much WILL annuity be+worth+in|after; @ SUM|WORTH of annuity … IF|end|after|.;
      @ … GROW|FALL+to+.|in|after; @FROM_THE_PAST … NOW; @FROM_THE_PAST DISCOUNTED+.;
      @ … WILL|to HAVE saved … in|after+TIME`,
    10: `@ WORTH|SUM of deposit … end|after; @ WILL+be deposit+after; @ LOAN|PRINCIPAL+after+TIME;
      @ TOTAL+LOAN; @+what+PAYMENT WILL … after+TIME; @ … remain|left … after; @ single+PAYMENT … after|end;
      @ single+PAYMENT+in+TIME; @ SUM of annuity; @to+what+SUM;
      @+what+WILL PRINCIPAL|INITIAL … in|after+TIME; @ COMPOUNDED WORTH|SUM;
      @ WORTH of INITIAL … after+TIME; @ SUM WILL+WORD+be+paid`,
    8: `@ … BECOME+to+.|in|after|at; @ … BECOME+.; @ FUTURE; @ SUM FUTURE; @ FINAL SUM|WORTH;
      @ TOTAL SUM saved; @ WORTH of LOAN … after+TIME`,
    5: `${WILL_HAVE}; @ … worth+in|after+TIME`,
    4: `@ … PAY|TAKE; @ SUM|WORTH … after|end|maturity|due|WILL; @ much|many … after|in; @ SUM+on;
      @ balance|population; @ SUM+of+MONEY`,
    3: '@ WORTH|SUM; @ SELL+price; @ WHAT … worth|HAVE|GET|OWE|BECOME; @ TOTAL',
    2: OPEN,
  },
  principal: {
    12: '@ … TIME+ago|earlier|before; @ PAYMENT+NOW',
    10: "@ … worth+in+today's",
    9: `@+discount+MONEY; @+what+SUM WILL settle|discharge … NOW; @+FIND DISCOUNTED+of; @ … PUT … NOW;
      @ single+PAYMENT … NOW; @ … would … over|accept|PAY|PUT+NOW; @ … MUST PAY NOW; @ … at+the+BEGIN+.;
      @ SUM|much … WHO|CAPITAL+deposited|invested|borrowed; @ much+WORD+put;
      @ … originally|initially|afford; @ … BEGIN+with; @ … PAY|REPAY|GET+it+NOW; @ MUST … in ACCOUNT NOW;
      @ PAYMENT worth; @ single|lump+WORTH|PUT|SUM … NOW|WILL; @ SUM that|which+give|result+MONEY|in;
      @ much WILL it+take+.; @ … would … PAY+for annuity;
      @ … off|time+PAYMENT|investment|deposit+NOW|WILL|into; @ … willing|prepared+to+PAY+for;
      @ NUMBER ~ DURATION PUT`,
    8: `@ PRINCIPAL|DISCOUNTED; @ INITIAL SUM|WORTH|PUT; @ SUM|WORTH of PRINCIPAL|LOAN;
      @ SUM|WORTH of INITIAL; @ SUM|WORTH BORROW; @ LOAN; @ much|most BORROW; @ much SUM BORROW;
      @ much … MUST … give+NOW; @ most|least WHO can BORROW|PUT|spend; @ how+expensive;
      @ largest|maximum+bond; @+what+did BORROW; @ … MUST offer|bid|sell+for; @ fair+price;
      @ much … GET+NOW; @ much … cover+it; @ WORTH … before|new|bought|INITIAL+.|the; @ SUM of SUM BORROW;
      @ SUM … equivalent+NOW; @ MUST … FUTURE|fund+be|hold; @ much MUST be+paid+for annuity;
      @ ~ FUTURE BE+NEED; @ … must+be+in`,
    6: `@ much MUST|NEED|PAST|to|can PUT; @ SUM|WORTH MUST|NEED|PAST|to PUT;
      @ SUM of SUM MUST|NEED|PAST|to PUT;
      @+FIND|WHAT deposit|invested|endowment+IF|WILL|MUST|NEED|PREPOSITION|that|to|do|be|.;
      @ WORTH of deposit; @ SUM PUT; @ much PAST … PAY for; @ much PAST … cost;
      @ … cost to fund|BUY PAYMENT; @ what PAST PAY for; @ … MUST|willing|prepared PAY for;
      @ much MUST be+in; @+what|FIND+sum; @+FIND+what+sum;
      @+what+SUM … WILL|to BECOME|EARN|GROW|give|provide; @ SUM SUM which|that BECOME;
      @ SUM which|that BECOME; @+what+deposit+EARN|BECOME;
      @ least|minimum|smallest+SUM|investment|deposit+.|that|which|to; @ SUM|investment|outlay+NOW WILL;
      @ … MUST+be+DONE+NOW; @ … to+fund|cover|meet+it|this|that; @ size+of+SUM WILL; @ INITIAL+WORD+WILL`,
    5: '@+what … NEED to PUT; @on+what+SUM; @+what+amount … MONEY',
    4: `@ much|SUM|WORTH NEED|MUST; @ deposit+.|that|to|be|do; @ … BE+NEED; @ much+PAST;
      @+what+SUM WILL … MONEY; @ … worth+NOW`,
    3: '@START_UNSTATED SUM|WORTH; @ … WORTH|worth NOW; @ WORTH+of+p; @ PAST WORTH|worth',
    2: '@ WORTH|SUM; @ much',
    1: OPEN,
  },
  interest: {
    17: `@ much+more … than+WHO+BORROW|PUT; @ much+more+than THE SUM BORROW|PUT;
      @ much+more+than THE|WHO deposit|PRINCIPAL|LOAN`,
    15: `@ TOTAL+cost+of+INTEREST; @ much|part+of … BE|from|as|BECOME ~ INTEREST|profit;
      @ much|part+of … by+the+bank; @ much|SUM|WORTH … on+top+of; @ much … in+addition+to;
      @ much … in+excess+of; @ … excluding ~ PRINCIPAL`,
    10: `@ ~ INTEREST; @ TIME INTEREST; @ SUM|WORTH of INTEREST;
      @ much|SUM … in|as|BE|from|for|toward+INTEREST; @ what … PAY+WORD+in|as+INTEREST;
      @ what … GET+in|as+INTEREST; @ charge+for BORROW; @ what … EARN|PAY+in|as+INTEREST;
      @ SUM … as+THE INTEREST; @ … cost to BORROW; @ much+of ~ WORTH WILL INTEREST`,
    7: `@ much … earn|gain|generate; @ much|SUM does|did|HAVE make|made+in|after|over;
      @+what … bring+him|her; @ rent+for+the+use; @ WORTH+gained; @ SUM earned|gained; @ ~ way+of+INTEREST;
      @+its+earning; @ SUM SUM WHO earned|gained; @ income; @ much … WILL+WHO+make+.; @ SUM+of return;
      @ much|SUM does|did make+.|on; @ much+richer; @ much HAVE+been+added; @+WHAT+BE+the+gain;
      @ what WILL be+added`,
    3: '@+find+i+.; @+what … earn|gain+.|in|over',
  },
  gain: {
    18: `@ much+more|less WILL|BE WHO cost|worth+in|after+TIME;
      @ many+fewer|more … WILL|does|are … after|in+TIME`,
    9: `@ accumulated+FALL; @ GROW|FALL|change; @ SUM of GROW|FALL; @ SUM FALL; @by+much; @ … by+which;
      @ … better+off; @ much … gone+up+.; @ WORTH+added; @ much WORTH does ADD; @ much … come+off;
      @ much WILL+be+added; @ many+new; @ … GROW|FALL|up|down+by+.|in|after`,
    7: '@ much|many … FALL|GROW|gain',
  },
  payment: {
    18: '@ much+more MUST|NEED PUT ~ PER; @ what+additional SUM MUST|NEED PUT ~ PER',
    11: `@ … cost ~ PER; @ OFTEN|periodic|regular|equal PAYMENT|deposit|SUM|income|saving|pension|allowance;
      @ OFTEN+investment`,
    8: `@PAYMENT_UNSTATED FIND+the+sum|amount+.|PUT; @ PAYMENT; @ SUM|WORTH of PAYMENT;
      @ SUM|WORTH of each|OFTEN PUT; @ each PUT; @ … PUT|PAY|TAKE|GET|ADD ~ OFTEN;
      @ much|SUM … MUST|NEED|can PUT|PAY|TAKE|spend|retain|transfer … RECURRING; @ much+PER`,
    5: '@ much … OFTEN; @ much|SUM MUST PUT+.; @ SUM WHO MUST PUT+.',
    4: '@ … PUT|PAY|TAKE … OFTEN',
    3: '@ … PUT|PAY|TAKE|MUST; @ fixed|equal|this+SUM; @ ~ WORTH+of+LETTER',
    2: NAMELESS,
    1: OPEN,
  },
  totalPaid: {
    13: `@ TOTAL+PAYMENT|PAY; @ TOTAL+of PAYMENT; @ TOTAL WHO|that PAY; @ TOTAL SUM PAY;
      @ TOTAL SUM of PAYMENT; @ all+the PAYMENT; @ PAYMENT ADD+up`,
    8: '@+what … PAY ~ altogether; @+what … end+up+PAY; @+what … actually+PAY',
    7: '@ much|SUM … pay|paid+back',
    5: '@ much|SUM … PAY; @ SUM … TOTAL|all',
  },
  totalCost: {
    13: '@ TOTAL+cost|price; @ HIRE price; @ … PAY ~ TOTAL for; @ … cost ~ TOTAL|all',
    7: '@ … WILL actually PAY for',
  },
  deposited: {
    15: '@ much|part+of … own; @ much|part+of … did ~ contribute; @ part+of … BE+PRINCIPAL+.',
    11: `@ TOTAL deposited|deposits|contribute|contribution|invested;
      @ TOTAL SUM deposit|contribute|invest|put; @ much … deposit|contribute|invest|put ~ TOTAL|all;
      @ … from deposits; @ much own SUM`,
    5: '@ much PAST|WILL|HAVE deposit|contribute|put|invest',
  },
  balance: {
    13: '@ BALANCE; @ balance+remaining; @ … OWE … NOW',
    9: `@ OWE|remaining; @ balance|SUM OWE; @ balance of|on LOAN; @ … still OWE; @ … left to|on PAY|LOAN;
      @ PRINCIPAL remain|OWE; @ PAYMENT REPAY LOAN`,
    7: '@ … OWE; @ … settle|clear|discharge|off',
    4: '@ balance; @ … NEED to PAY; @ much NEED',
  },
  rate: {
    17: '@ OFTEN+percentage+GROW|FALL',
    10: `@ ~ RATE|INFLATION; @ ~ GROW|FALL|INTEREST|COMPOUNDED RATE; @ ~ percent|percentage|% OFTEN|INTEREST;
   @ ~ OFTEN percent|percentage; @ ~ what|the return`,
    4: '@ WORTH+of+r; @+FIND+r; @+FIND+for+r',
    3: '@ ~ percent|percentage|%; @ WORTH+of+LETTER',
    1: NAMELESS,
  },
  nominal: { 17: '@+which+nominal', 15: '@+what+continuous RATE; @ nominal; @ … to+THE+nominal' },
  effective: {
    18: '@by+what+percentage|percent … in+TIME',
    14: `@ EFFECTIVE+.|,|RATE|OFTEN|INTEREST|PREPOSITION|(|of|yield|WORD|); @ YIELD; @ OFTEN yield;
      @ RATE COMPOUNDED+ONE … equivalent|same; @ equivalent+RATE+COMPOUNDED+ONE; @ OFTEN+equivalent+RATE;
      @ equivalent+OFTEN+RATE; @ … to THE equivalent+RATE+COMPOUNDED+ONE; @ … to|as|into+THE EFFECTIVE`,
    9: '@ RATE … actually|really; @ RATE … equivalent|same; @ actual|true|real|equivalent RATE',
  },
  periodRate: { 14: '@ periodic RATE; @ RATE per|each period' },
  share: { 18: '@ percent|percentage+of … BE+interest' },
  real: { 11: "@ … today's+money|dollars|pounds|prices; @ … in+real+terms; @ real+value" },
  time: {
    11: `@ ~ how+long|soon|old; @ ~ many+minutes|hours|days; @+when; @+FIND+when; @ ~ DURATION;
      @ SUM+of+DURATION; @ length of LOAN; @ MULTIPLE+DURATION`,
    4: '@ WORTH+of+n|t',
    3: '@ WORTH+of+LETTER',
    1: NAMELESS,
  },
  periods: { 14: '@ ~ many|number PAYMENT|deposits|PERIODS; @ many|number COMPOUNDED PERIODS' },
};
