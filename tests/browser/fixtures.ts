import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { serve } from '../support/site.ts';

/** Serves the built site, and fails any test whose pages throw or send a request beyond this machine. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serve();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.address),
  context: async ({ context }, use) => {
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(hostname))
        faults.push(request.url());
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

export { expect };

/** Scrolls to every widget, and waits for it to wake. */
export async function wakeAll(page) {
  for (const island of await page.locator('[data-widget]:visible').all()) {
    await island.scrollIntoViewIfNeeded();
    await expect(island).toHaveAttribute('data-state', 'awake');
  }
  await expect(page.getByText('Loading…')).toHaveCount(0);
}

export async function open(page, path) {
  await page.goto(path);
  await wakeAll(page);
}

export const field = (scope, name) => scope.locator(`:is(input, select, textarea)[name="${name}"]`);
export const result = (scope, name) => scope.locator(`output[name="${name}"]`);
export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });

/** In legacy mode, since the usual one opens a second window for every check. */
export async function expectAccessible(page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`),
  ).toEqual([]);
}

/** Presses a button, and gives the file that it saves. */
export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
