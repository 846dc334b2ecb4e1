import type { Question } from '../model.ts';
import { recast } from '../question.ts';

/** "Construct the interval. Give only the lower limit" wants one end. */
function soleEnd(question: Question): string | undefined {
  const [side, other] = ['lower', 'upper'].filter((each) => question.says(`${each.toUpperCase()}+END|end`));
  const isOnly = question.says('only|just|enter LOWER|UPPER+END+.|,|PREPOSITION|of; LOWER|UPPER+END+only');
  const isFurther = question.says('also|and ~ LOWER|UPPER+END; .+.+@FIND|WHAT ~ LOWER|UPPER+END');
  return side && !other && !question.has(side) && (isOnly || (question.seeks(side) && !isFurther))
    ? side
    : undefined;
}

/** Settles "estimate the mean", and supplies the request in notes such as "n = 40, mean 12, s = 2, 95% CI". */
export function withWantsSettled(question: Question): Question {
  const isToBuild =
    (question.has('level') || (question.has('alpha') && question.says('SURE|INTERVAL; .+estimate+the'))) &&
    !question.has('from');
  const implied = question.has('margin', 'width') && !question.has('size') ? 'size' : 'interval';
  const wants = new Set(question.wants);
  // Beside a request that is known, one that is not is taken to be for words alone.
  if (wants.size > 1 || !question.asks('?|BLANK; FIND+LETTER')) wants.delete('unknown');
  if (wants.has('parameter') && wants.has('interval') && question.asks('estimate+the SHARE'))
    wants.add('estimate');
  if (wants.delete('parameter') && !wants.has('interval') && !wants.has('size'))
    wants.add(isToBuild ? implied : question.asks('FIND VARIANCE') ? 'other' : 'estimate');
  if (question.has('from') && question.asks('form|format|±') && wants.delete('interval'))
    wants.add('estimate').add('margin');
  // An interval for a variance and for a standard deviation is one calculation.
  if (wants.has('interval') && question.asks('INTERVAL for VARIANCE')) wants.delete('sd');
  if (
    wants.size === 0 &&
    isToBuild &&
    !question.asks('explain|interpret|why|INTERVAL; WHAT+WORD+WORD+WORD') &&
    !question.says('WHETHER … INTERVAL … ?; LOWER|UPPER') &&
    (implied === 'size' || !question.says('±'))
  )
    wants.add(implied === 'interval' && question.says('MARGIN') ? 'margin' : implied);
  const end = soleEnd(question);
  if (end && wants.delete('interval')) wants.add(end);
  return recast(question, question.facts, [...wants]);
}
