import type { Subject } from '../model.ts';
import { onlyWhen } from '../sources.ts';
import { isSizeClear } from './counts.ts';
import { ONE_SAMPLE_FRAMES } from './frames.ts';
import { gather } from './gather.ts';
import { TWO_GROUP_FRAMES } from './groups.ts';
import { withWantsSettled } from './implied-wants.ts';
import { LABELS } from './labels.ts';
import { withOneOutcome } from './outcomes.ts';
import { ROLES } from './roles.ts';
import { withoutTheScene } from './scene.ts';
import { withFiguresConverted } from './spreads.ts';
import { CELL_ROLES, withoutIdleRows } from './tables.ts';
import { VOCABULARY } from './vocabulary.ts';
import { WANTS } from './wants.ts';

export const isStatistics = (text: string): boolean =>
  /confiden(?:ce|t)|margin of error|sampling error|error bound|standard (?:deviation|error)|variance|^(?![^]*(?:decay|half-life|depreciat))[^]*\bsample|hypothes|significan|(?:point|unbiased) estimate|critical value|\b[zt]\*|\bsigma\b|%[^.]{0,30} (?:interval|limits)|\binterval for (?:mu|the mean)|% (?:sure|certain|level)/i.test(
    text,
  );

export const STATISTICS: Subject = {
  vocabulary: VOCABULARY,
  labels: LABELS,
  gather,
  stories: {},
  roles: { ...ROLES, ...CELL_ROLES },
  wants: WANTS,
  otherSorts: {
    'a hypothesis test': `hypotheses|h0|ho; null|alternative+hypothesis; test+the+hypothesis;
      hypothesis+test|that; p+value; .|,|AND+test+the+claim; .|,|AND+test+whether|if|at; test+statistic;
      conduct|perform|out+a|an test`,
    'a probability': `find|WHAT the+probability; percentile; z+score+of; contain+the+sample+MEAN|SHARE;
      of sample+means|proportions`,
    'another sort of interval': `prediction|tolerance|credible|reference|exact|control+INTERVAL;
      reference+range; empirical+rule; chebyshev|bayesian|bootstrap|clopper|bootstrapping; exact+binomial;
      finite+population; without+replacement; continuity+correction;
      INTERVAL that+contain|include PERCENT+of; INTERVAL+hold|contain|cover+PERCENT+of`,
    'a range for single values': `within|between|INTERVAL … USUAL+of … lie|fall; middle|central+PERCENT;
      normal+range; INTERVAL … a+single+new; INTERVAL+for+tomorrow's; INTERVAL … one+more+randomly`,
    'a margin relative to the estimate': `relative+MARGIN; MARGIN ~ PERCENT+of+p|prevalence;
      MARGIN ~ PERCENT+of+the+prevalence; within+PERCENT+of+this+value`,
    'a sample size that is adjusted': `design+effect; PERCENT+for+dropouts|attrition;
      allow|adjust+for+PERCENT`,
    // A Σ is left only if its sum was not understood.
    'sums of another sort': 'σ|∞',
    'a second calculation': 'INTERVAL+for+the+size; .+now assume|suppose; .+now+,+assume|suppose',
    'a change to the data': `all+but; then+added; wrongly|misread|incorrectly|mistakenly; correct+the;
      VALUE+BE+DONE+as+VALUE; combine+the+samples; SAMPLE|SIZE+BE … as+large|big;
      INTERVAL … in+degrees+fahrenheit|celsius`,
  },
  derive: (question) =>
    [withoutIdleRows, withoutTheScene, withOneOutcome, withFiguresConverted, withWantsSettled].reduce(
      (so, stage) => stage(so),
      question,
    ),
  frames: onlyWhen(isSizeClear, [...ONE_SAMPLE_FRAMES, ...TWO_GROUP_FRAMES]),
};
