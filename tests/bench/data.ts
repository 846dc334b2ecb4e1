// Time and peak memory to read and summarise data, at a quarter, a half and all of the limit.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chooseSample } from '../../src/data-files/filling/choose-sample.ts';
import { workbook } from '../support/xlsx.ts';

const SIZES = [250_000, 500_000, 1_000_000];
/** Four times the data costs four times as much if the cost is linear, and sixteen if quadratic. */
const MOST_GROWTH = 8;

const values = (count) =>
  Array.from({ length: count }, (_, index) => (((index * 7919) % 99_991) / 100).toFixed(2));
const FILES = {
  column: (count) => `mass\n${values(count).join('\n')}`,
  row: (count) => values(count).join(', '),
  'named list': (count) => `Masses: ${values(count).join(', ')}`,
  'decimal commas': (count) =>
    `name;mass\n${values(count)
      .map((value) => `A;${value.replace('.', ',')}`)
      .join('\n')}`,
  printout: (count) =>
    `name    mass\n${values(count)
      .map((value, index) => `${index % 2 ? 'Jo Wu' : 'Al   '} ${value.padStart(6)}`)
      .join('\n')}`,
  xlsx: (count) =>
    workbook({
      Data: values(count)
        .map((value) => `<row><c><v>${value}</v></c></row>`)
        .join(''),
    }),
};

async function measure(bytes) {
  const source = new Blob([bytes]);
  const before = process.memoryUsage.rss();
  const start = process.cpuUsage();
  const outcome = await chooseSample({ source, selection: {} });
  const { user, system } = process.cpuUsage(start);
  return {
    read: outcome.parts?.[0].size ?? outcome.message,
    seconds: (user + system) / 1e6,
    megabytes: (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20,
  };
}

/** A process of its own, since peak memory cannot be reset. */
const inChild = (input) =>
  JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), 'child'], { input }));

if (process.argv[2] === 'child') {
  console.log(JSON.stringify(await measure(Buffer.concat(await process.stdin.toArray()))));
} else {
  console.log(
    `Data: processor time and added peak memory at ${SIZES.map((size) => size.toLocaleString('en')).join(', ')} values`,
  );
  for (const [name, make] of Object.entries(FILES)) {
    const runs = SIZES.map((size) => inChild(make(size)));
    const figures = runs.map(({ seconds, megabytes }) =>
      `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`.padEnd(16),
    );
    const isLinear = ['seconds', 'megabytes'].every(
      (cost) => runs.at(-1)[cost] < MOST_GROWTH * runs[0][cost],
    );
    const isMet = isLinear && runs.every(({ read }, index) => read === SIZES[index]);
    console.log(`  ${name.padEnd(16)}${figures.join('')}${isMet ? '' : 'MISSED'}`);
    if (!isMet) process.exitCode = 1;
  }
  const refusal = inChild('7\n'.repeat(10_000_000));
  console.log(`  10,000,000 values are refused in ${refusal.seconds.toFixed(1)} s: ${refusal.read}`);
}
