import { describe, expect, test } from 'vitest';
import { check } from '../../src/marking/check.ts';
import { earnsCredit } from '../../src/marking/verdicts.ts';
import { readCases } from '../support/cases.ts';

const significantDigits = (text) => text.replace(/\D/g, '').replace(/^0+/, '').length;

describe('generated answers', () => {
  test.each(readCases('marking'))('$kind $answers is $verdicts', ({ kind, inputs, answers, ...expected }) => {
    const mark = check(kind, inputs, answers).marks.find(({ step }) => step === expected.step);
    expect(expected.verdicts).toContain(mark.verdict);
    expect(mark.mistake).toBe(expected.mistake);
  });
});

describe('answers printed in books', () => {
  const cases = readCases('published').filter(({ printedEarnsCredit }) => printedEarnsCredit !== null);

  test.each(cases)('$kind $printed', ({ kind, inputs, printed, printedEarnsCredit }) => {
    const alone = Object.entries(printed).flatMap(
      ([step, text]) => check(kind, inputs, { [step]: text }).marks,
    );
    const together = check(kind, inputs, printed).marks;
    expect(together).toHaveLength(alone.length);
    for (const { step, verdict, message } of [...alone, ...together]) {
      if (verdict === 'imprecise') expect(significantDigits(printed[step])).toBeLessThan(3);
      else expect(earnsCredit(verdict), message).toBe(printedEarnsCredit);
      expect(verdict).not.toBe('follow-through');
    }
  });
});
