import type { Vocabulary } from '../model.ts';

/** The names of figures. A number takes its role from the nearest. */
const FIGURES = {
  MEAN: 'mean, average, averaged, avg',
  SD: 'standard deviation, sigma, deviation',
  VARIANCE: 'variance',
  SE: `standard error, se, standard error of the mean, standard error of mean,
    standard deviation of the mean`,
  MARGIN: `margin, margin of error, error, error bound, error margin, sampling error, error of estimate,
    error of estimation, ebm, ebp, precision, tolerance`,
  WIDTH: 'width, wide, wider',
  SIZE: 'sample size, size of the sample, size of sample, n, number of trials, number of observations',
  SHARE: 'proportion, percent, percentage, fraction, prevalence, p',
  SLOPE: 'slope, gradient, regression coefficient',
  SQUARES: 'sum of squares, sum of the squares, sum of their squares',
  DEVIATIONS: `sum of squared deviations, sum of the squared deviations,
    sum of squared deviations from the mean, sum of the squared deviations from the mean,
    sum of squares of deviations, sum of squares of the deviations,
    sum of squares of deviations from this mean, sum of the squares of the deviations,
    sum of the squares of the deviations from the mean, sum of squares of deviations from the mean`,
  CRITICAL: 'critical value, table value, critical, multiplier',
  DF: 'degrees of freedom, df',
  /** Figures that no calculation here takes. */
  OTHER: `median, mode, quartile, q, min, max, range, correlation, ratio, odds, percentile,
    coefficient of variation, critical region, midpoint`,
};

export const VOCABULARY: Vocabulary = {
  figure: FIGURES,
  interval: {
    INTERVAL: `interval, confidence interval, ci, limits, confidence limits, bounds, confidence bounds,
      interval estimate, confidence range, confidence region, range of values, range of plausible values,
      range within which, range in which, end points, endpoints`,
    END: 'limit, bound, end point, endpoint, confidence limit, confidence bound, interval limit, boundary',
  },
  minor: {
    ASKABLE: `${Object.values(FIGURES).join(', ')}, interval, confidence interval, point estimate, limit,
      bound`,
    ACCURATE: 'accurate, accuracy, correct',
    SURE: 'confidence, confident, certain, certainty, sure, assurance, probability, cl, reliability',
    SAMPLE: 'sample, srs, survey, poll, study, selection, group, trial, panel, cohort, batch, experiment',
    STUDY: `survey, sample, poll, interview, select, test, ask, question, examine, inspect, check, measure,
      weigh, study, observe, choose, chose, chosen, pick, collect, record, contact, recruit, enrol, enroll,
      analyse, analyze, take, took, taken, draw, drew, drawn, flip, toss, roll, throw, threw, thrown, spin,
      spun, sow, sown, plant, assign, participate`,
    WHOLE: `population, city, town, village, school, college, university, factory, company, firm, workforce,
      output, plant, production, consignment, shipment`,
    KNOWN: 'population, known, true, process, historical, sigma',
    /** Where a figure may come from, other than the sample. */
    ELSEWHERE: `population, distribution, distributed, know, known, given that, assume, suppose, taken,
      taking, process, machine, manufacturer, past, historically, previous, prior, earlier, historical,
      records, experience`,
    CLAIM: `claim, advertise, hypothesise, hypothesize, supposed, supposedly, label, national, industry,
      target, stated, specified, specification, requirement, mu`,
    BEYOND: 'than, at least, at most, over, under, above, below, exceed, up to',
    DIFFERENCE: 'difference, minus, reduction, increase, decrease, improvement, change, gain, loss',
    PAIRED: 'pair, matched, twins, same order, pretest, pre test, posttest, post test, dependent',
    /** Outcomes that are the lack of another. */
    BAD: `fail, failure, defect, defective, faulty, die, dead, death, late, wrong, incorrect, bad, broken,
      damaged, absent, reject, miss, negative, illiterate, oppose, against, disapprove, disagree,
      dissatisfied, dislike, unemployed, unsatisfied, unhappy, uninsured, undecided`,
    LOWER: 'lower, left, left hand',
    UPPER: 'upper, right, right hand',
    SAME: 'equal, common, same, equally',
    WELCH: 'welch, satterthwaite, unpooled, unequal',
  },
};
