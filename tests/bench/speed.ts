// How soon the page answers, and whether it jumps or freezes.
import { inBrowser, percentile, readThrough, report } from '../support/bench.ts';
import { pagePaths } from '../support/site.ts';

const SLOW = { slowdown: 4 };
const PRESSES = 100;
const heaviest = (years) => `/tools/savings/?frequency=365&depositFrequency=52&years=${years}`;

/** In the page: resolves with the time from the next key press to the paint after the widget's last change. */
function timeNextPress() {
  const QUIET_MS = 250;
  const widget = document.querySelector('[data-widget]');
  const answer = () => widget.querySelector('output')?.textContent;
  const before = answer();
  let pressed, timer;
  addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { once: true, capture: true });
  window.latency = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The answer did not change.')), 60_000);
    const changes = new MutationObserver((records) => {
      const isSeen = ({ target }) =>
        !(target.closest ? target : target.parentElement)?.closest('[aria-live="polite"]');
      if (answer() === before || !records.some(isSeen)) return;
      clearTimeout(timer);
      requestAnimationFrame(() =>
        setTimeout(() => {
          const painted = performance.now();
          clearTimeout(timer);
          timer = setTimeout(() => {
            changes.disconnect();
            resolve(painted - pressed);
          }, QUIET_MS);
        }),
      );
    });
    changes.observe(widget, { subtree: true, childList: true, characterData: true, attributes: true });
  });
}

async function latencies(page, count, keyFor) {
  const times = [];
  for (let press = 0; press < count; press += 1) {
    const key = await keyFor(press);
    await page.evaluate(timeNextPress);
    await page.keyboard.press(key);
    times.push(await page.evaluate(() => window.latency));
  }
  return times;
}

async function typing(page, count) {
  const rate = page.locator('input[name="rate"]');
  await rate.fill('4.05');
  await page.waitForTimeout(1000);
  return latencies(page, count, async (press) => {
    await rate.evaluate((input) => input.setSelectionRange(3, 4));
    return String((press % 9) + 1);
  });
}

async function sliding(page) {
  await page.locator('.field:has(input[name="rate"]) input[type="range"]').focus();
  return latencies(page, PRESSES, (press) => (press % 20 < 10 ? 'ArrowRight' : 'ArrowLeft'));
}

/** Opens a page, and keeps the performance entries of one type from its very start. */
async function watched(page, path, type) {
  await page.addInitScript((type) => {
    window.entries = [];
    new PerformanceObserver((list) => window.entries.push(...list.getEntries())).observe({ type });
  }, type);
  await page.goto(path);
  await readThrough(page);
  return () => page.evaluate(() => window.entries.splice(0).map((entry) => entry.toJSON()));
}

async function edits(newPage) {
  const page = await newPage(SLOW);
  await page.goto(heaviest(50));
  await readThrough(page);
  for (const [label, times] of [
    ['Edit', await typing(page, PRESSES)],
    ['Slider', await sliding(page)],
  ]) {
    report(`${label}, 50 years, CPU slowed 4×: median`, percentile(times, 50), 'ms');
    report(`${label}, 50 years, CPU slowed 4×: 95th percentile`, percentile(times, 95), 'ms', 100);
  }
  await page.goto(heaviest(1000));
  await readThrough(page);
  report('Edit, 1,000 years, CPU slowed 4×: slowest of 10', Math.max(...(await typing(page, 10))), 'ms');
  await page.close();
}

async function layoutShift(newPage) {
  const paths = pagePaths().filter((path) =>
    /^\/(lessons\/.+|tools\/(savings|mean-interval|coverage)\/)?$/.test(path),
  );
  const shifts = [];
  for (const path of paths) {
    const page = await newPage(SLOW);
    const entries = await (await watched(page, path, 'layout-shift'))();
    shifts.push({ path, shift: entries.reduce((total, { value }) => total + value, 0) });
    await page.close();
  }
  const [worst, ...others] = shifts.sort((a, b) => b.shift - a.shift);
  for (const { path, shift } of [worst, ...others.filter(({ shift }) => shift > 0.02)]) {
    report(`Layout shift, worst of ${paths.length}: ${path}`, shift, '', 0.02);
  }
}

async function simulation(newPage) {
  const page = await newPage();
  const takeTasks = await watched(page, '/tools/coverage/', 'longtask');
  const draw = page.getByRole('button', { name: 'Draw 10,000' });
  await draw.scrollIntoViewIfNeeded();
  await takeTasks();
  await draw.click();
  await page
    .locator('[aria-live="polite"]', { hasText: '10,000' })
    .waitFor({ state: 'attached', timeout: 120_000 });
  report('Tasks over 50 ms in 10,000 simulated intervals', (await takeTasks()).length, '', 0);
  await page.close();
}

await inBrowser(async (newPage) => {
  for (const measure of [edits, simulation, layoutShift]) await measure(newPage);
});
