import { makeProblem } from '../../src/index.ts';
import { button, downloaded, expect, expectAccessible, field, open, test } from './fixtures.ts';

// Seed 3 is $9,600 for 21 months at 5.75%, quarterly.
const PROBLEM = '/practice/compound/?seed=3';
const RIGHT = (9600 * 1.014375 ** 7).toFixed(2);
const SIMPLE = (9600 * (1 + 0.0575 * 1.75)).toFixed(2);
const spoken = (page) => page.locator('[aria-live="polite"]');

async function answer(page, text) {
  await field(page, 'answer-amount').fill(text);
  await field(page, 'answer-amount').press('Enter');
}

test('a student slips, takes hints, solves it and asks for another', async ({ page }) => {
  await open(page, PROBLEM);
  await expect(page.getByText(makeProblem('compound', 3).question)).toBeVisible();
  await answer(page, SIMPLE);
  await expect(spoken(page)).toContainText('simple interest');
  for (const count of [1, 2, 3]) {
    await button(page, 'Hint').press('Enter');
    await expect(page.locator('.hints > li')).toHaveCount(count);
  }
  await expectAccessible(page);
  await answer(page, RIGHT);
  await expect(spoken(page)).toContainText('Solved');

  await button(page, 'Another one').press('Enter');
  await expect(page).toHaveURL(/seed=\w{6}/);
  await expect(page.locator('.exercise-question')).toBeFocused();
  await button(page, 'Show the solution').click();
  await expect(spoken(page)).toContainText(/is \$[\d,]+\.\d\d/);
});

test('the three levels of support ask for one step, every step or the answer', async ({ page }) => {
  await open(page, `${PROBLEM}&support=one-step`);
  const blanks = page.locator('[name^="answer-"]');
  await expect(blanks).toHaveCount(1);
  await page.getByLabel('Every step').check();
  await expect(blanks).toHaveCount(6);
  await field(page, 'answer-periods').fill('7');
  await button(page, 'Check').click();
  await expect(page.locator('[data-verdict="correct"]')).toHaveCount(1);
  await page.getByLabel('Final answer only').check();
  await expect(blanks).toHaveCount(1);
});

test('a miss shows in another tab, returns in the review, and survives export, reset and import', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await open(other, '/progress/');
  await open(page, PROBLEM);
  await answer(page, SIMPLE);
  const standing = other.locator('[data-practised="compound"]');
  await expect(standing).toContainText('to review');
  await open(page, '/practice/review/finance/');
  await expect(page.getByText('a kind that you missed')).toBeVisible();

  const { bytes } = await downloaded(other, button(other, 'Export'));
  await button(other, 'Reset').click();
  await button(other, 'Erase it').click();
  await expect(standing).toBeEmpty();
  await other
    .locator('[type="file"]')
    .setInputFiles({ name: 'progress.json', mimeType: 'application/json', buffer: bytes });
  await expect(standing).toContainText('0 of 1 right');
});

test("a lesson's check shows in the navigation", async ({ page }) => {
  await open(page, '/lessons/compound-interest-formula/');
  await field(page, 'answer-amount').first().fill('6734.28');
  await field(page, 'answer-amount').first().press('Enter');
  await expect(page.locator('[data-verdict="correct"]')).toBeVisible();
  await page.goto('/lessons/');
  await expect(
    page.getByRole('link', { name: /The formula, step by step.*1 of 4 checks right/ }),
  ).toBeVisible();
});

test('on a phone, feedback and hints far above their buttons are brought into view', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 500 });
  await open(page, '/practice/difference-of-means/?seed=1&support=every-step');
  await field(page, 'answer-difference').fill('987');
  await button(page, 'Check').click();
  await expect(page.locator('.answer-row .feedback:visible')).toBeInViewport();
  await button(page, 'Hint').click();
  await expect(page.locator('.hints')).toBeInViewport();
  await expect(page.locator('.hints')).toContainText('“Sample mean, group 1”');
});

test('Back returns to the problem before', async ({ page }) => {
  await open(page, '/practice/simple/?seed=5');
  await button(page, 'Another one').click();
  await expect(page).not.toHaveURL(/seed=5$/);
  await page.goBack();
  await expect(page.getByText('Problem 5', { exact: true })).toBeVisible();
});

test('damaged progress is left alone, and the student is told where they practise', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('ci-notebook:progress', '{broken'));
  await open(page, '/practice/simple/?seed=5');
  await button(page, 'Show the solution').click();
  await expect(page.getByText('The saved progress is damaged')).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem('ci-notebook:progress'))).toBe('{broken');
});
