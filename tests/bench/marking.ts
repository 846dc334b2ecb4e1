import { check } from '../../src/marking/check.ts';
import { LEARNERS, trials } from '../marking/learner/trials.ts';

/* Usage: node tests/bench/marking.ts [problems for each learner] [seed between 0 and 1] */
const [count = 60, seed = Math.random()] = process.argv.slice(2).map(Number);

const ROWS = {
  slip: 'Slips named correctly',
  roundedSlip: 'Slips made with rounding or a table value, named correctly',
  rounded: 'Sensibly rounded working credited',
  far: 'Random answers from half to twice the truth, credited',
  near: 'Random answers within 5% of the truth, credited',
};
const LEAST_NAMED = 0.98;
const MOST_CREDITED = 0.002;

const shareOf = (results) => results.filter(({ isHit }) => isHit).length / results.length;
const inGroups = (results, ...groups) => results.filter(({ group }) => groups.includes(group));
const cell = (results) => `${(100 * shareOf(results)).toFixed(2)}% of ${results.length}`;

function run(options) {
  return LEARNERS.flatMap((learner, index) => [...trials(learner, count, (seed + index / 97) % 1, options)]);
}

function timeOf(work) {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[2].toFixed(0);
}

const [full, asked] = [run({ asAsked: false }), run({ asAsked: true })];
console.log(`Marking: ${count} problems for each of ${LEARNERS.length} learners, seed ${seed}`);
console.table(
  Object.fromEntries(
    Object.entries(ROWS).map(([group, name]) => [
      name,
      { 'six digits or cents': cell(inGroups(full, group)), 'digits as asked': cell(inGroups(asked, group)) },
    ]),
  ),
);

const times = full.map(({ time }) => time).sort((a, b) => a - b);
const [median, high, highest] = [0.5, 0.95, 0.99].map((share) =>
  times[Math.floor(share * times.length)].toFixed(1),
);
console.log(`One check: median ${median} ms, 95th percentile ${high} ms, 99th ${highest} ms`);

const long = {
  principal: 1000,
  rates: Array.from({ length: 1000 }, (_, year) => (year % 7) / 2),
  frequency: 1,
};
console.log(
  `A wrong answer to a 1,000-step problem: ${timeOf(() => check('varying-rates', long, { amount: '1234.56' }))} ms`,
);

if (shareOf(inGroups(full, 'slip')) < LEAST_NAMED || shareOf(inGroups(full, 'far', 'near')) > MOST_CREDITED) {
  console.error(
    'Marking misses its targets: at least 98% of slips named, at most 0.2% of random answers credited.',
  );
  process.exitCode = 1;
}
