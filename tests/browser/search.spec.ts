import { expect, expectAccessible, open, test } from './fixtures.ts';

test('search loads only when used, and leads to the right part of a lesson', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await open(page, '/search/');
  expect(asked.filter((url) => url.includes('/pagefind/'))).toEqual([]);

  await page.getByRole('searchbox').fill('rule of 72');
  const hit = page.getByRole('search').locator('a[href^="/lessons/rate-time-and-doubling/#"]').first();
  await expect(hit).toBeVisible();
  await expect(page.getByRole('status')).toContainText('rule of 72');
  await expectAccessible(page);
  await hit.press('Enter');
  await expect(page.locator(':target')).toBeInViewport();

  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('rule of 72');
  await expect(hit).toBeVisible();
});

test('search covers the glossary', async ({ page }) => {
  await open(page, '/search/?q=degrees+of+freedom');
  await expect(page.getByRole('search').locator('a[href^="/reference/"]').first()).toBeVisible();
});

test('a search that finds nothing says so, with markup kept as text', async ({ page }) => {
  await open(page, `/search/?q=${encodeURIComponent('"<b>qqqq zzzz</b>"')}`);
  await expect(page.getByRole('status')).toHaveText('No results for “"<b>qqqq zzzz</b>"”.');
});

test('a word that is not on the site finds nothing, and another form of one that is does', async ({
  page,
}) => {
  await open(page, '/search/?q=banana');
  await expect(page.getByRole('status')).toHaveText('No results for “banana”.');
  await page.getByRole('searchbox').fill('taxes');
  await expect(page.getByRole('search').locator('a[href*="inflation-fees-and-tax"]').first()).toBeVisible();
});

test('a search that cannot load says so', async ({ page }) => {
  await page.route('**/pagefind/**', (route) => route.abort());
  await open(page, '/search/?q=interest');
  await expect(page.getByRole('status')).toContainText('could not be loaded');
});
