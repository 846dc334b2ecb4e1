import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copySite } from '../../src/server/copy-site.ts';
import { ROOT } from '../support/site.ts';
import { temporaryFolder } from '../support/temporary.ts';

const cli = (...args) =>
  spawnSync(process.execPath, [join(ROOT, 'src/cli.ts'), ...args], { encoding: 'utf8', timeout: 60_000 });

test('--help lists every option', () => {
  const { status, stdout } = cli('--help');
  expect(status).toBe(0);
  for (const option of ['--port', '--host', '--out', '--version']) expect(stdout).toContain(option);
});

test.each([
  [['--port', 'eighty'], 'whole number from 0 to 65535'],
  [['--port', '65536'], 'whole number from 0 to 65535'],
  [['--host', ''], '--host needs a value'],
  [['--out', 'x', '--port', '1'], 'takes no --port'],
  [['--prot', '80'], '--help'],
])('refuses %j in words', (args, message) => {
  const { status, stderr } = cli(...args);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('copies the site into a new or empty folder, and never over anything', () => {
  const site = temporaryFolder({ 'tools/index.html': 'tools' });
  for (const folder of [temporaryFolder(), join(temporaryFolder(), 'new', 'deeper')]) {
    copySite(site, folder);
    expect(readFileSync(join(folder, 'tools/index.html'), 'utf8')).toBe('tools');
  }
  const used = temporaryFolder({ '.notes': 'mine' });
  expect(() => copySite(site, used)).toThrow('not empty');
  expect(() => copySite(site, join(used, '.notes'))).toThrow('is a file');
  expect(readdirSync(used)).toEqual(['.notes']);
});
