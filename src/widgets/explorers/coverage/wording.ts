import { coverageOf, type Experiment, type Tally } from '../../../calculations/simulation/coverage.ts';
import { compareWithLevel, trueCoverage } from '../../../calculations/simulation/theory.ts';
import type { Arrival } from '../../../charts/statistics/SamplingStage.tsx';
import { countText, percentText, trialText, truthText } from '../../../charts/statistics/trial-text.ts';
import type { Format } from '../../../input/format.ts';

const ENOUGH_TO_JUDGE = 1000;
const LOPSIDED = 0.7;
const ENOUGH_MISSES = 50;

/** What is happening to a sample that is being drawn slowly. */
export function narrate({ stage, tally }: Arrival, experiment: Experiment, format: Format): string {
  const [trial] = tally.recent;
  const size = countText(experiment.size, format);
  if (!trial || stage === 'values') return `Draw ${size} values at random from the population.`;
  const { noun, truth, estimate, lower, upper, outcome } = trialText(trial, experiment, format);
  if (stage === 'estimate') return `The sample ${noun} is ${estimate}.`;
  if (stage === 'interval') return `Build the interval around it: ${lower} to ${upper}.`;
  return `The interval from ${lower} to ${upper} ${outcome} the true ${noun} of ${truth}.`;
}

/** Where a run stands. */
export function summarise(tally: Tally, experiment: Experiment, format: Format): string {
  const { count, hits, tooLow } = tally;
  const { noun } = truthText(experiment, format);
  if (count === 0) return `Draw a sample, and see whether its interval catches the true ${noun}.`;
  if (count === 1) return narrate({ stage: 'judged', tally }, experiment, format);
  const score = `${countText(hits, format)} of ${countText(count, format)} intervals caught the true ${noun}.`;
  if (tally.recent.some(({ lower, upper }) => lower === upper)) {
    return `${score} Some have no width at all.`;
  }
  const misses = count - hits;
  const isLopsided = misses >= ENOUGH_MISSES && Math.max(tooLow, misses - tooLow) / misses > LOPSIDED;
  return isLopsided ? `${score} Most misses were too ${tooLow > misses / 2 ? 'low' : 'high'}.` : score;
}

/** Whether the method is keeping its promise, as far as the run can tell. */
export function judge(tally: Tally, experiment: Experiment, format: Format): string {
  const level = percentText(experiment.level, format);
  if (tally.count === 0)
    return `A method that really gives ${level} almost always scores within the shaded band.`;
  const coverage = percentText(coverageOf(tally), format, 1);
  const verdict = {
    under: `${coverage} is below the band that chance allows: here the method falls short of ${level}.`,
    within: `${coverage} is inside the band that chance allows around ${level}.`,
    over: `${coverage} is above the band that chance allows: here the method gives more than ${level}.`,
  }[compareWithLevel(tally, experiment.level)];
  if (tally.count < ENOUGH_TO_JUDGE) return `${verdict} Draw more to narrow the band.`;
  const exact = trueCoverage(experiment);
  return exact === undefined
    ? verdict
    : `${verdict} In the long run, theory gives ${percentText(exact, format, 1)}.`;
}
