// The main flows in Firefox, over WebDriver BiDi. Playwright drives only its own patched Firefox.
import assert from 'node:assert/strict';
import { after, afterEach, test } from 'node:test';
import { launch } from 'puppeteer-core';
import { findProgram } from '../../.ci/browsers.mjs';
import { serve, serveFiles } from '../support/site.ts';

const SAVER = 'principal=15000&rate=7.5&years=5&frequency=12';

const site = await serve();
const browser = await launch({ browser: 'firefox', executablePath: findProgram(['firefox-esr', 'firefox']) });
console.log(await browser.version());
const page = await browser.newPage();
page.setDefaultTimeout(60_000);
await page.setViewport({ width: 360, height: 740 });
const errors = [];
page.on('pageerror', (error) => errors.push(error.message));

afterEach(() => assert.deepEqual(errors.splice(0), []));
after(async () => {
  await browser.close();
  site.close();
});

async function open(path, address = site.address) {
  await page.goto(address + path);
  for (const widget of await page.$$('[data-widget]')) {
    if (!(await widget.isVisible())) continue;
    await widget.scrollIntoView();
    await page.waitForFunction((element) => element.dataset.state === 'awake', {}, widget);
  }
}

async function type(selector, text) {
  await (await page.waitForSelector(selector)).evaluate((input) => (input.focus(), input.select()));
  await page.keyboard.type(text);
}

async function press(label) {
  await (await page.waitForSelector(`::-p-xpath(//button[normalize-space()="${label}"])`)).focus();
  await page.keyboard.press('Enter');
}

function sees(selector, text, frame = page) {
  const isThere = (selector, text) =>
    [...document.querySelectorAll(selector)].some((node) => node.textContent.includes(text));
  return frame.waitForFunction(isThere, { polling: 100 }, selector, text);
}

for (const slug of ['compound-interest-formula', 'z-or-t']) {
  test(`the lesson ${slug} wakes, draws and fits a phone`, async () => {
    await open(`lessons/${slug}/`);
    await page.waitForSelector('[data-widget] svg path');
    assert.ok(await page.$('math'));
    assert.equal(await page.$eval('html', (root) => root.scrollWidth - root.clientWidth), 0);
  });
}

test('a tool follows an edit, keeps it in the address and explains a bad one', async () => {
  await open(`tools/compound/?${SAVER}`);
  await sees('output[name="amount"]', '21,799.42');
  await type('input[name="principal"]', '1500');
  await sees('output[name="amount"]', '2,179.94');
  await page.waitForFunction(() => new URLSearchParams(location.search).get('principal') === '1500');
  await type('input[name="rate"]', 'abc');
  await page.waitForSelector('input[name="rate"][aria-invalid="true"]');
});

test('checking my working names a slip and credits the right answer', async () => {
  await open(`tools/compound/?${SAVER}`);
  await press('Check my working');
  for (const [answer, verdict] of [
    ['20,625.00', 'mistake'],
    ['21,799.42', 'correct'],
  ]) {
    await type('input[name="answer-amount"]', answer);
    await page.keyboard.press('Enter');
    await page.waitForSelector(`[data-verdict="${verdict}"]`);
  }
});

test('a practice problem marks an answer', async () => {
  await open('practice/simple/?seed=1');
  await type('input[name^="answer-"]', '987654.32');
  await page.keyboard.press('Enter');
  await page.waitForSelector('[data-verdict="wrong"]');
});

test('the simulation draws 10,000 intervals', async () => {
  await open('tools/coverage/');
  await press('Draw 10,000');
  await sees('[aria-live="polite"]', '10,000');
});

test('search finds a lesson', async () => {
  await open('search/');
  await type('input[type="search"]', 'rule of 72');
  await page.waitForSelector('[role="search"] a[href*="rate-time-and-doubling"]');
});

test('an embed on another origin works and reports to its host', async (context) => {
  const host = await serveFiles({
    'course.html': `<script>addEventListener('message', ({ data }) => (document.title += JSON.stringify(data)))</script>
      <iframe sandbox="allow-scripts" src="${site.address}embed/compound/?${SAVER}"></iframe>`,
  });
  context.after(host.close);
  await page.goto(`${host.address}course.html`);
  await sees('title', 'lti.frameResize');
  await sees('title', '21799.42');
});

test('after one visit a tool works with no server', async (context) => {
  const visited = await serve();
  context.after(visited.close);
  await page.goto(visited.address);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  visited.close();
  await open(`tools/compound/?${SAVER}`, visited.address);
  await sees('output[name="amount"]', '21,799.42');
});
