import { expect, open, test } from './fixtures.ts';

const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex="0"]';

/** In the page: notes that the focused control was reached, and whether it or its box has a ring. */
function visitFocused() {
  const focused = document.activeElement;
  if (focused === document.body || focused.dataset.reached) return 'end';
  focused.dataset.reached = 'true';
  const hasRing = [focused, focused.parentElement].some(
    (element) => getComputedStyle(element).outlineStyle !== 'none',
  );
  return hasRing ? 'ring' : focused.outerHTML.slice(0, 120);
}

for (const path of [
  '/lessons/your-own-data/',
  '/tools/savings/?mode=check',
  '/tools/coverage/',
  '/practice/mean-interval/?seed=4&support=every-step',
  '/progress/',
  '/teach/handouts/',
]) {
  test(`Tab reaches every control of ${path}, and shows where it is`, async ({ page }) => {
    await open(page, path);
    const seen = [];
    while (seen.at(-1) !== 'end') {
      await page.keyboard.press('Tab');
      seen.push(await page.evaluate(visitFocused));
    }
    expect(new Set(seen)).toEqual(new Set(['ring', 'end']));
    // The arrow keys move within a group of radio buttons.
    const missed = page.locator(`:is(${CONTROLS}):not([data-reached], [type="radio"], :disabled):visible`);
    expect(await missed.evaluateAll((all) => all.map((control) => control.outerHTML))).toEqual([]);
  });
}

test('an edited formula reaches a screen reader as MathML, with its new numbers', async ({ page }) => {
  await open(page, '/tools/simple/');
  await page.locator('input[name="principal"]').fill('4321');
  await expect(page.locator('.steps math mn', { hasText: '4,321' }).first()).toBeAttached();
  await expect(page.locator('.katex-html:not([aria-hidden="true"])')).toHaveCount(0);
});

test('in forced colours, an accent does not hide its letter', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await open(page, '/tools/mean-interval/');
  const symbol = page.locator('[data-field="mean"] .katex-html [class*="tone-"]');
  await expect(symbol).toHaveCSS('forced-color-adjust', 'none');
  const ink = await page.locator('h1').evaluate((heading) => getComputedStyle(heading).color);
  await expect(symbol).toHaveCSS('color', ink);
});
