// Runs the npm scripts. Plain JavaScript, since on a fresh clone it starts under Node 20 with nothing installed.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, statSync } from 'node:fs';
import { findChromium } from './browsers.mjs';

const [task = '', ...passed] = process.argv.slice(2);
process.env.ASTRO_TELEMETRY_DISABLED = '1';

/**
 * Runs a command on npm's PATH, where the project's own Node comes first.
 * @param {string} command
 * @param {string[]} [extra]
 * @returns {boolean} Whether it succeeded.
 */
function attempt(command, extra = []) {
  const line = [command, ...extra.map((argument) => JSON.stringify(argument))].join(' ');
  return spawnSync(line, { stdio: 'inherit', shell: true }).status === 0;
}

/** @type {(command: string, extra?: string[]) => void} */
function run(command, extra) {
  if (!attempt(command, extra)) process.exit(1);
}

/** @returns {void} */
function installDependencies() {
  const receipt = 'node_modules/.package-lock.json';
  const age = (/** @type {string} */ file) => statSync(file).mtimeMs;
  if (
    existsSync(receipt) &&
    existsSync('node_modules/astro') &&
    age(receipt) >= age('package-lock.json') - 1000
  )
    return;
  process.env.CI_NOTEBOOK_INSTALLING = '1';
  // `npm pack --dry-run` hands its flag down, and would leave nothing installed.
  run('npm ci --include=dev --no-dry-run --no-audit --no-fund --loglevel=error');
}

/** @type {(...packages: string[]) => boolean} */
function installFromApt(...packages) {
  if (spawnSync('apt-get', ['--version']).status !== 0) return false;
  const asRoot = `${process.getuid?.() === 0 ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive`;
  return attempt(
    `${asRoot} apt-get update -qq && ${asRoot} apt-get install -y -qq --no-install-recommends`,
    packages,
  );
}

/** @type {(command: string, aptPackage: string) => void} */
function need(command, aptPackage) {
  if (spawnSync(command, ['--version']).status === 0 || installFromApt(aptPackage)) return;
  console.error(`This needs ${command}. Install it (on Debian, the package ${aptPackage}) and try again.`);
  process.exit(1);
}

/** @returns {void} */
function needChromium() {
  if (findChromium()) return;
  // Ubuntu's package only points to a snap, so check that apt really gave a browser.
  const gaveBrowser = (/** @type {string} */ name) =>
    installFromApt(name, 'fonts-dejavu-core') && findChromium();
  if (!['chromium-headless-shell', 'chromium'].some(gaveBrowser)) run('playwright install chromium');
}

/** @returns {void} */
function build() {
  rmSync('dist', { recursive: true, force: true });
  // Quiet unless it fails. Then its log names the page at fault.
  const { status, stdout, stderr } = spawnSync('astro build', { shell: true, encoding: 'utf8' });
  if (status !== 0) {
    console.error(stdout.split('\n').slice(-5).join('\n'), stderr);
    process.exit(1);
  }
  run('tsc -p .ci/tsconfig.library.json');
}

/** @type {Record<string, () => void>} */
const TASKS = {
  build,
  prepare: build,
  dev: () => run('astro dev', passed),
  typecheck: () => run('astro check --minimumSeverity warning'),
  lint() {
    run('astro sync --silent');
    run('prettier --check --log-level warn . && eslint --max-warnings 0 . && knip --config .ci/knip.json');
  },
  start() {
    console.log('Building the site…');
    build();
    run('node dist/lib/cli.js', passed);
  },
  unit() {
    need('python3', 'python3');
    run('vitest run --config tests/vitest.config.ts', passed);
  },
  browser() {
    needChromium();
    build();
    run('playwright test --config tests/playwright.config.ts', passed);
  },
  test() {
    TASKS.unit();
    TASKS.browser();
  },
  package: () => run('node --test tests/slow/package.ts'),
  firefox() {
    need('firefox-esr', 'firefox-esr');
    build();
    run('node --test tests/slow/firefox.ts');
  },
  spreadsheets() {
    need('soffice', 'libreoffice-calc');
    run('node --test tests/slow/spreadsheets.ts');
  },
  bench() {
    needChromium();
    build();
    run('node tests/bench/index.ts', passed);
  },
};

if (!(task === 'prepare' && process.env.CI_NOTEBOOK_INSTALLING)) {
  installDependencies();
  TASKS[task]();
}
