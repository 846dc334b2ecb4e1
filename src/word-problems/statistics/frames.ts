import type { Fact, Frame, Question, Source } from '../model.ts';
import { chosen, either, given, optional } from '../sources.ts';
import { isCountClear } from './counts.ts';
import {
  criticalDf,
  data,
  df,
  level,
  levelFrom,
  margin,
  mean,
  methodOf,
  plannedProportion,
  proportion,
  reportedMargin,
  sd,
  sigma,
  statedLevel,
  successes,
  unlessOnly,
} from './sources.ts';
import { BOUNDS, CONTEXT, isFor, isInOneMeasure, mayBePaired, parameterOf } from './themes.ts';

const size = given('size');
const anySd = given('sd', 'sigma');
const method = methodOf('z', 't');
/** Where a sample is measured, a stray whole number counts nothing that matters. */
const MEASURING = [...CONTEXT, 'df', 'total', 'from', 'to'];

/** Differences that are given ready-made are one sample. */
const isOfOneMean = (question: Question): boolean =>
  isInOneMeasure(question) &&
  (question.asks('difference')
    ? question.says('MEAN difference; differences|paired')
    : isFor(question, 'mean', 'difference', ...(question.has('mean') ? ['share'] : [])));
/** One list may be a table of pairs or of frequencies that was run together. */
const mayBeATable = (question: Question): boolean =>
  question.says('frequency|freq') ||
  (mayBePaired(question) && !question.says('differences|changes|increases|gains'));

/** A later part may take back the population's standard deviation that the story gave. */
const SIGMA_UNKNOWN =
  'NOT+know KNOWN SD; NOT+know+sigma; population|sigma+BE+unknown|NOT; population+SD+BE unknown|NOT';

const ofAMean = (fields: Frame['fields']): Frame[] =>
  [undefined, 'lower', 'upper'].map((side) => ({
    kind: 'mean-interval',
    answers: {
      ...BOUNDS,
      ...(side && { interval: side }),
      // A mean that is given is its own estimate, and needs no step.
      ...('data' in fields ? { estimate: 'mean', sd: 'sd' } : { estimate: [] }),
    },
    fields: { ...fields, level, ...(side && { side: chosen(side) }) },
    allows: [...MEASURING, ...('sigma' in fields ? ['z', 'sd', 'pooled'] : [])],
    restates: { se: 'se', ...('data' in fields && { mean: 'mean', sd: 'sd' }) },
    when: (question) =>
      isOfOneMean(question) &&
      !('sigma' in fields && question.says(SIGMA_UNKNOWN)) &&
      !question.says('INTERVAL … which+the+sample+MEAN') &&
      !(side && question.wants.includes(side) && question.wants.includes('interval')) &&
      ('data' in fields ? !mayBeATable(question) : question.wants.join() !== 'estimate'),
  }));

const ofAProportion = (fields: Frame['fields']): Frame => ({
  kind: 'proportion-interval',
  answers: { ...BOUNDS, estimate: 'estimate' },
  fields: { ...fields, size, level, method: optional(chosen('wald', 'wilson', 'plus-four')) },
  allows: [...CONTEXT, 'z'],
  restates: { margin: 'margin', ...('successes' in fields && { proportion: 'estimate' }) },
  when: (question) =>
    isFor(question, 'share') && !question.asks('difference|gap; )+-+p') && isCountClear(question),
});

const SPREADS = [
  [['varianceLower', 'varianceUpper'], 'for|of|on|and|estimate VARIANCE'],
  [['lower', 'upper'], 'SD'],
] as const;
const ofASpread = (fields: Frame['fields']): Frame => ({
  kind: 'sd-interval',
  answers: { interval: (question) => SPREADS.flatMap(([steps, name]) => (question.asks(name) ? steps : [])) },
  fields: { ...fields, level },
  allows: [...MEASURING, 'mean', 'sigma'],
  when: (question) => parameterOf(question) === 'spread' && question.asks('VARIANCE|SD'),
});

const plansOneSample = (question: Question): boolean =>
  !question.says('INTERVAL|estimate ~ difference+between|in|of; each+group; from+each');
const isOfAShare = (question: Question): boolean =>
  parameterOf(question) === 'share' || (isFor(question, 'share') && !question.says('MEAN'));

const ends = { lower: given('from'), upper: given('to') };
/** An interval's own level is the last one before it, or else the first in its sentence. */
const ownLevel = (levels: Fact[], [end]: Fact[]): Fact | undefined =>
  levels.findLast(({ start }) => start < (end?.start ?? 0)) ??
  levels.find(({ sentence }) => sentence === end?.sentence);

/** How a reported interval was made. Its sd depends on that, and books differ where nothing says whose it is. */
const methodUsed: Source = (question) => {
  const named = method(question);
  if (named?.value ?? !question.seeks('sd')) return named;
  if (question.asks('sigma; population+SD'))
    return { value: 'z', from: [], assumption: 'The interval is taken to use the population’s σ, and so z.' };
  const assumption = 'The population’s standard deviation is unknown, so the interval is taken to use t.';
  return question.says(SIGMA_UNKNOWN) ? { value: 't', from: [], assumption } : undefined;
};

/** Questions about one sample. */
export const ONE_SAMPLE_FRAMES: readonly Frame[] = [
  // The ends alone give these, whatever else is said of the sample.
  {
    kind: 'read-interval',
    answers: { estimate: 'estimate', margin: 'margin' },
    fields: { ...ends, level: optional(statedLevel), size: optional(size), method },
    allows: ['described', 'critical', 'sd', 'sigma'],
  },
  ...ofAMean({ mean, sigma, size }),
  ...ofAMean({ mean, sd, size, method }),
  ...ofAMean({ data, sigma }),
  ...ofAMean({ data, method }),
  ofAProportion({ successes }),
  ofAProportion({ proportion }),
  ofASpread({ data }),
  ofASpread({ sd: either(given('sd'), given('sigma')), size }),
  {
    kind: 'sample-size',
    answers: { size: 'size' },
    fields: { sd: anySd, margin: margin(false), level },
    allows: [...MEASURING, 'mean', 'size', 'z'],
    when: (question) =>
      isInOneMeasure(question) && plansOneSample(question) && isFor(question, 'mean', 'share', 'difference'),
  },
  {
    kind: 'sample-size',
    answers: { size: 'size' },
    fields: { proportion: plannedProportion, margin: margin(true), level },
    allows: ['described', 'critical', 'z', 'size'],
    when: (question) => plansOneSample(question) && isOfAShare(question),
  },
  {
    kind: 'sample-size',
    answers: { size: 'size' },
    fields: { sd: anySd, margin: reportedMargin, level },
    allows: ['critical', 'mean', 'z'],
    when: (question) =>
      plansOneSample(question) && isFor(question, 'mean') && !question.asks('would|MUST|need|require|new'),
  },
  {
    kind: 'estimate-interval',
    answers: BOUNDS,
    fields: {
      estimate: given('slope', 'estimate', 'mean', 'proportion'),
      se: given('se'),
      level: statedLevel,
      df,
    },
    allows: [...CONTEXT, 'z', 't'],
    when: (question) =>
      isInOneMeasure(question) &&
      new Set(question.all('proportion', 'se').map(({ unit }) => unit === 'percent')).size === 1,
  },
  {
    kind: 'estimate-interval',
    answers: { critical: 'critical' },
    fields: {
      estimate: unlessOnly(['critical'], 'estimate', 0),
      se: unlessOnly(['critical'], 'standard error', 1),
      level: statedLevel,
      df: criticalDf,
    },
    allows: ['described', 'z', 't', 'sigma'],
    when: (question) =>
      (question.has('level') || question.says('SURE; z|t+*')) &&
      isFor(question, 'mean', 'share') &&
      !question.says('chi|χ|f|tail|test|area|SLOPE|regression|correlation'),
  },
  {
    kind: 'read-interval',
    answers: { estimate: 'estimate', margin: 'margin', se: 'se', sd: 'sd' },
    fields: { ...ends, level: optional(statedLevel), size: optional(size), method: methodUsed },
    allows: ['described', 'critical'],
  },
  {
    kind: 'read-interval',
    answers: { interval: ['newLower', 'newUpper'], estimate: 'estimate', margin: 'margin', se: 'se' },
    fields: {
      ...ends,
      level: levelFrom(ownLevel),
      newLevel: levelFrom((levels, from) =>
        levels.find(({ value }) => !ownLevel(levels, from)?.value.eq(value)),
      ),
      size: optional(size),
      method,
    },
    allows: ['described'],
    when: (question) =>
      isFor(question, 'mean', 'share') &&
      (!question.has('size') || question.has('z', 't')) &&
      // A margin that is asked for after the new level is named may be the new one.
      !(question.seeks('margin') && question.wants.at(-1) !== 'interval'),
  },
];
