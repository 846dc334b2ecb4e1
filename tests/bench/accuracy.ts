// Our answers beside the peers', against exact fractions and 60-digit quantiles.
import { FV } from '@formulajs/formulajs';
import { fv } from 'financial';
import jStat from 'jstat';
import { solve } from '../../src/index.ts';
import { percentile, report } from '../support/bench.ts';
import { readCases } from '../support/cases.ts';

const PRINCIPALS = [100, 150, 250, 500, 750, 1000, 1500, 2500, 5000, 10_000, 15_000, 25_000];
const QUARTER_PERCENTS = Array.from({ length: 48 }, (_, index) => index + 1);
const YEARS = [1, 2, 3, 4, 5, 10, 20, 30];
const FREQUENCIES = [1, 2, 4, 12];

const stepOf = (kind, inputs, id) => solve(kind, inputs).steps.find((step) => step.id === id);

/** P(1 + r/n)^(nt) as a fraction of whole numbers, rounded half up to the cent. */
function exactAmount({ principal, rate, years, frequency }) {
  const [below, periods] = [BigInt(400 * frequency), BigInt(years * frequency)];
  const top = BigInt(principal * 100) * (below + BigInt(rate * 4)) ** periods;
  const bottom = below ** periods;
  return String((2n * top + bottom) / (2n * bottom)).replace(/..$/, '.$&');
}

const viaFloats =
  (future) =>
  ({ principal, rate, years, frequency }) =>
    future(rate / 100 / frequency, years * frequency, 0, -principal).toFixed(2);

const AMOUNTS = {
  'CI Notebook': (inputs) => stepOf('compound', inputs, 'amount').rounded,
  formulajs: viaFloats(FV),
  financial: viaFloats(fv),
};

const deposits = PRINCIPALS.flatMap((principal) =>
  QUARTER_PERCENTS.flatMap((quarters) =>
    YEARS.flatMap((years) =>
      FREQUENCIES.map((frequency) => ({ principal, rate: quarters / 4, years, frequency })),
    ),
  ),
);
for (const [name, amountOf] of Object.entries(AMOUNTS)) {
  const wrong = deposits.filter((inputs) => amountOf(inputs) !== exactAmount(inputs)).length;
  report(
    `Wrong cents in ${deposits.length} deposits: ${name}`,
    wrong,
    '',
    name === 'CI Notebook' ? 0 : Infinity,
  );
}

const QUANTILES = {
  'CI Notebook': (inputs) => Number(stepOf('mean-interval', inputs, 'critical').value),
  jStat: ({ level, size }) => jStat.studentt.inv(0.5 + level / 200, size - 1),
};
const cases = readCases('critical-values').filter(({ inputs }) => inputs.method === 't');
for (const [name, quantileOf] of Object.entries(QUANTILES)) {
  const errors = cases.map(({ inputs, values }) =>
    Math.abs(quantileOf(inputs) / Number(values.critical) - 1),
  );
  report(`Worst relative error in ${cases.length} t quantiles: ${name}`, Math.max(...errors));
}

const SOLVES = {
  compound: { principal: 15_000, years: 5, frequency: 12 },
  savings: { principal: 15_000, years: 50, frequency: 365, deposit: 50, depositFrequency: 52 },
};
for (const [kind, inputs] of Object.entries(SOLVES)) {
  const times = Array.from({ length: 200 }, (_, index) => {
    const start = performance.now();
    if (!solve(kind, { ...inputs, rate: (100 + index) / 40 }).ok) throw new Error(`${kind} was refused`);
    return performance.now() - start;
  });
  report(`One full solve, median: ${kind}`, percentile(times, 50), 'ms');
}
