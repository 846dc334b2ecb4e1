// The gzipped script that each lesson has loaded once it is read through and each of its widgets is edited.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inBrowser, readThrough, report } from '../support/bench.ts';
import { pageHtml, pagePaths, SITE } from '../support/site.ts';

const BUDGET_KB = { finance: 150, other: 200 };

const kilobytes = (content) => gzipSync(content).length / 1000;
const totalOf = (paths) => paths.reduce((total, path) => total + kilobytes(readFileSync(SITE + path)), 0);

async function editEveryWidget(page) {
  for (const widget of await page.locator('[data-widget]:visible').all()) {
    const box = widget.locator('input[type="text"]:not([readonly]):visible').first();
    if ((await box.count()) === 0) continue;
    await box.fill('12');
    await box.press('Enter');
  }
}

async function weigh(page, path) {
  const asked = new Set();
  const pending = new Set();
  page.on('request', (request) => {
    pending.add(request);
    asked.add(new URL(request.url()).pathname);
  });
  for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => pending.delete(request));
  await page.goto(path);
  await readThrough(page);
  await editEveryWidget(page);
  // One module's arrival asks for the next, so wait until nothing new has been asked for.
  for (let count = 0; count < asked.size || pending.size > 0; await page.waitForTimeout(400))
    count = asked.size;
  const inline = await page.locator('script:not([src], [type*="json"])').allTextContents();
  return {
    script: totalOf([...asked].filter((file) => file.endsWith('.js'))) + kilobytes(inline.join('\n')),
    formulas: totalOf([...asked].filter((file) => file.startsWith('/formulas/'))),
  };
}

const lessons = pagePaths().filter((path) => /^\/lessons\/.+/.test(path));
if (lessons.length === 0) throw new Error('The built site has no lessons to weigh.');

await inBrowser(async (newPage) => {
  for (const path of lessons) {
    const page = await newPage();
    const { script, formulas } = await weigh(page, path);
    const track = await page.locator('body').getAttribute('data-track');
    const besides = `page ${kilobytes(pageHtml(path)).toFixed(0)}, formulas ${formulas.toFixed(0)}`;
    report(`${path.split('/')[2]} (${besides})`, script, 'kB', BUDGET_KB[track] ?? BUDGET_KB.other);
    await page.close();
  }
});
