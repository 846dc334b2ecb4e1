// Runs every script here, or those named as arguments: npm run bench -- weight speed
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';

const named = process.argv.slice(2);
const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  .map((file) => file.slice(0, -'.ts'.length));

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}, Node ${process.version}`,
);
const missed = (named.length > 0 ? named : all).filter((name) => {
  console.log(`\n## ${name}`);
  return (
    spawnSync(process.execPath, [join(import.meta.dirname, `${name}.ts`)], { stdio: 'inherit' }).status !== 0
  );
});
if (missed.length > 0) {
  console.error(`\nMissed a target: ${missed.join(', ')}`);
  process.exitCode = 1;
}
