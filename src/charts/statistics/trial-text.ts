import type { Experiment, Trial } from '../../calculations/simulation/coverage.ts';
import type { Format } from '../../input/format.ts';
import { Decimal } from '../../math/decimal.ts';

export interface TrialText {
  /** "mean" or "proportion". */
  noun: string;
  truth: string;
  estimate: string;
  lower: string;
  upper: string;
  outcome: string;
}

const MOST_PLACES = 8;

/** What a population's samples estimate, and its true value. */
export function truthText({ population }: Experiment, format: Format): Pick<TrialText, 'noun' | 'truth'> {
  return {
    noun: population.density ? 'mean' : 'proportion',
    truth: format.number(new Decimal(population.mean).toDecimalPlaces(MOST_PLACES)),
  };
}

/** A trial's figures, with enough decimals that a near miss does not read as a catch. */
export function trialText(trial: Trial, experiment: Experiment, format: Format): TrialText {
  const { mean, density } = experiment.population;
  const gap = Math.max(trial.lower - mean, mean - trial.upper);
  const usual = density ? 1 : 3;
  const places = trial.side ? Math.min(MOST_PLACES, Math.max(usual, Math.ceil(-Math.log10(gap)))) : usual;
  const show = (value: number): string => format.number(new Decimal(value), places);
  return {
    ...truthText(experiment, format),
    estimate: show(trial.estimate),
    lower: show(trial.lower),
    upper: show(trial.upper),
    outcome: trial.side ? 'misses' : 'catches',
  };
}

export function countText(count: number, format: Format): string {
  return format.digits(String(count));
}

export function percentText(percent: number, format: Format, places?: number): string {
  return format.percent(new Decimal(percent).toDecimalPlaces(MOST_PLACES), places);
}
