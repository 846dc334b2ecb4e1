// Installs the package outside the checkout, from a tarball and from git, and uses it on the system's own Node.
// Both start from a clone, so this tests what is committed.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/site.ts';
import { temporaryFolder } from '../support/temporary.ts';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(BASE_PATH|NODE_TEST|npm_config_local)/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

const attempt = (command, cwd) => spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });

function run(command, cwd) {
  const { status, stdout, stderr } = attempt(command, cwd);
  assert.equal(status, 0, `${command}\n${stdout}\n${stderr}`);
  return stdout.trim();
}

function tarball() {
  const clone = temporaryFolder();
  run(`git clone --quiet "${ROOT}" .`, clone);
  run('npm pack', clone);
  return join(clone, `ci-notebook-${version}.tgz`);
}

const CONSUMER = {
  'package.json': '{ "type": "module", "private": true }',
  'use.js': `import * as library from 'ci-notebook';
    const inputs = { principal: 15000, rate: 7.5, years: 5, frequency: 12 };
    console.log(JSON.stringify({
      amount: library.solve('compound', inputs).steps.find(({ id }) => id === 'amount').rounded,
      verdict: library.check('compound', inputs, { amount: '21,799.42' }).marks[0].verdict,
      number: library.readNumber('1.234,56').value,
      values: library.readData('a\\n1\\n2').columns[0].values,
      problem: library.makeProblem('compound', 1).ok,
    }));`,
  'typed.ts': `import { solve } from 'ci-notebook';
    const solution = solve('simple', { principal: 100, rate: 5, years: 2 });
    // @ts-expect-error A refusal has no steps, so this compiles only if the types are missing.
    solution.steps;
    export const shown: string | undefined = solution.ok ? solution.steps[0]?.rounded : undefined;`,
};

for (const [route, source] of [
  ['npm pack', tarball],
  ['a git URL', () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
]) {
  describe(`from ${route}`, () => {
    const folder = temporaryFolder(CONSUMER);
    const command = 'npx --no-install ci-notebook';

    it('installs without the build tools', () => {
      run(`npm install --no-audit --no-fund "${source()}"`, folder);
      const installed = readdirSync(join(folder, 'node_modules'));
      assert.ok(installed.includes('ci-notebook'));
      for (const tool of ['astro', 'esbuild', 'typescript', 'node', 'katex'])
        assert.ok(!installed.includes(tool), tool);
      assert.equal(run(`${command} --version`, folder), version);
    });

    it('imports', () => {
      const expected = {
        amount: '21799.42',
        verdict: 'correct',
        number: '1234.56',
        values: ['1', '2'],
        problem: true,
      };
      assert.deepEqual(JSON.parse(run('node use.js', folder)), expected);
    });

    it('has types that need neither the DOM nor anything else installed', () => {
      const tsc = `"${process.execPath}" "${join(ROOT, 'node_modules/typescript/bin/tsc')}"`;
      run(`${tsc} --noEmit --strict --module nodenext --lib es2023 typed.ts`, folder);
    });

    it('serves the site', async (context) => {
      const cli = join(folder, 'node_modules/ci-notebook/dist/lib/cli.js');
      const server = spawn('node', [cli, '--port', '0'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
      context.after(() => server.kill());
      const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
      const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(printed);
      const page = await (await fetch(`${address}tools/compound/`)).text();
      assert.match(page, /<output[^>]* name="amount"/);
      assert.equal((await fetch(new URL(/src="([^"]+\.js)"/.exec(page)[1], address))).status, 200);
      assert.match(attempt(`${command} --port ${port}`, folder).stderr, /already in use/);
    });

    it('copies the site, but not over a copy', () => {
      run(`${command} --out copy`, folder);
      for (const file of ['index.html', 'embed.js', 'sw.js'])
        assert.ok(existsSync(join(folder, 'copy', file)), file);
      assert.match(attempt(`${command} --out copy`, folder).stderr, /not empty/);
    });
  });
}

it('the lock file records no download addresses', () => {
  assert.doesNotMatch(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'), /"resolved"/);
});
