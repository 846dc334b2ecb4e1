import { expect, test } from './support/test.ts';

test('a wrong address gets the 404 page, with a way on', async ({ page }) => {
  const response = await page.goto('/lessons/no-such-lesson/');
  expect(response?.status()).toBe(404);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
  await page.getByRole('main').getByRole('link', { name: 'tools', exact: true }).click();
  await expect(page).toHaveURL('/tools/');
});
