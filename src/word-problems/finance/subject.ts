import type { Subject } from '../model.ts';
import { inOrderOfDates } from './calendar.ts';
import { gather } from './gather.ts';
import { ONE_SUM_FRAMES, RATE_FRAMES } from './one-sum-frames.ts';
import { PAYMENT_FRAMES } from './payment-frames.ts';
import { withoutRestatements } from './restatements.ts';
import { ROLES } from './roles.ts';
import { UNSTATED_PAYMENTS } from './themes.ts';
import { VOCABULARY } from './vocabulary.ts';
import { WANTS } from './wants.ts';

export const FINANCE: Subject = {
  vocabulary: VOCABULARY,
  // "A Mazda 3", "First National Bank"
  labels: 'THE|new+CAPITAL+@COUNT; @COUNT+model; @ORDINAL+CAPITAL+CAPITAL',
  gather,
  stories: {
    BORROWING: 'loan|mortgage|LOAN|BORROW|lease|lender|card',
    FROM_THE_PAST:
      'TIME+ago|earlier; has|have+FALL|GROW … for+TIME; last|past+TIME; MONEY+was|were invested|deposited',
    LOSING_VALUE: 'FALL',
    SHARING: `apiece|equally|split|divide|identical|both|together|altogether; each+PUT|.|,|cost|at|in;
      their+value|TOTAL; share+it`,
    PAYMENT_UNSTATED: UNSTATED_PAYMENTS,
    START_UNSTATED: `PUT|BORROW+some|THE SUM+AND|PREPOSITION|.|,|of+WORD|.; PUT|BORROW+LETTER;
      PUT|BORROW+$|£|₹+LETTER; certain+SUM`,
  },
  roles: ROLES,
  wants: WANTS,
  // A number that no frame takes already stops a reading, so a word here should mean trouble by itself.
  otherSorts: {
    'another way of writing off': 'MULTIPLE declining; sum+of years+digits',
    'an exchange rate': 'exchange+RATE',
    'a choice between offers':
      'which better|best|cheaper; better+deal|option|offer; .|AND+compare; option|offer|bank|plan|account+b',
    'a difference between two results': 'difference+between|of|in; exceed+the+simple',
    'payments that never end': 'perpetuity|perpetual|forever|indefinitely',
    'payments that are put off, missed or changed': `defer+annuity|PAYMENT; PAYMENT BE defer; grace+period;
      skip|misses|missed|balloon; larger|smaller+than+the+last|previous; INTEREST+only;
      AND|, TAKE|spend+the+INTEREST; INTEREST+BE+withdrawn|spent|given; INTEREST … and+spent;
      payments|deposits GROW by|at|OFTEN`,
    'a bond with coupons, or a discounted note': `coupon+RATE|PAYMENT; with coupons; bank|simple+discount;
      note+BE+discounted+by; discount+note|LOAN; LOAN … BE+discounted+.; BORROW+at+a+discount;
      net+DISCOUNTED; npv|irr`,
    'tax, fees or insurance':
      'vat|gst|taxed; closing+costs; including|plus|after|PAY|PERCENT tax; tax|insurance+RATE|premium|of|fee',
    'money that is shared out or put together': `partly|combined|matches|matched|matching;
      split|divide|shared+equally|between|among; share+it+equally; adds|does+the+same;
      same|equal+SUM BE PUT|PAY|CREDITED ~ by+THE; employer … same|equal+SUM;
      each|both+invest|put|save|borrow+MONEY; and+CAPITAL PUT MONEY+each|apiece; MONEY+for+each+at|in;
      invest|deposit+his|her+share|part|portion`,
    'what money will buy': 'purchasing|buying+power',
    'a recurring deposit at simple interest': 'recurring|cumulative deposit',
  },
  derive: (question) => inOrderOfDates(withoutRestatements(question)),
  frames: [...ONE_SUM_FRAMES, ...RATE_FRAMES, ...PAYMENT_FRAMES],
};
