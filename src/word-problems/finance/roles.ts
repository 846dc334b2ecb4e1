import type { Subject } from '../model.ts';
import { MONEY } from './money-cues.ts';
import { OFTEN, PERCENT } from './rate-cues.ts';
import { NUMBER, ORDINAL, TIME } from './time-cues.ts';

/** The roles that each sort of word may have. */
export const ROLES: Subject['roles'] = {
  MONEY,
  OFTEN,
  PERCENT,
  TIME,
  NUMBER,
  ORDINAL,
  DATE: { date: { 3: '@' }, start: { 6: '@january+PER' } },
  MULTIPLE: {
    multiple: { 3: '@' },
    stray: {
      6: `INTEREST+BE|become+@; INTEREST+on … BE|become+@; @+as+much+as|INTEREST; @+of+MONEY|it; RATE+BE+@;
        the+RATE+@`,
    },
  },
  // Terms bear on the answer as a number does, and must be accounted for like one.
  SIMPLE: { simple: { 3: '@' }, aside: { 6: '@ INTEREST amortize|amortise' } },
  original: { simple: { 3: 'PERCENT of|on @ WORTH|PRINCIPAL' }, aside: { 6: 'to|worth|BECOME+PERCENT @' } },
  PRINCIPAL: { simple: { 3: 'FALL ~ PERCENT on @cost' } },
  cost: { simple: { 3: 'FALL ~ PERCENT ~ on+@+.' } },
  FLAT: { flat: { 3: '@ RATE|interest|PERCENT|method; PERCENT|OFTEN+@' } },
  HIRE: { hire: { 3: '@hire; on+@; @+agreement|terms|plan|loan' } },
  ADVANCE: { start: { 3: '@' }, aside: { 6: 'thanks+@' } },
  BEGIN: {
    start: {
      3: `@+of+PER|each|every; @+of period|month|quarter|week; @+of+the+year|period|month;
        @+of+year|period|month`,
    },
    aside: { 6: 'WORTH|saving+at+the+@' },
  },
  front: { start: { 3: 'deposits|payments BE made|paid up+@' } },
  first: { start: { 3: '@ of+PER|each|every' } },
  FROM_NOW: { atOnce: { 3: 'BEGIN+@' } },
  AT_ONCE: {
    atOnce: {
      3: `BEGIN @; BEGIN PUT|PAY|PAYMENT ~ @; @+BEGIN; first PAYMENT|deposit @; first PAYMENT|deposit PAY @;
        first+ONE+@; the+first+@`,
    },
    aside: { 6: '@+after|before' },
  },
  rule: { ruleOf72: { 3: '@+of+NUMBER' } },
  period: { stray: { 3: 'PERCENT+per|each @' } },
  periodic: { stray: { 3: '@+RATE+of+PERCENT' } },
};
