import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type FrameLocator, type Locator, type Page } from '@playwright/test';

export { expect };

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

function isThirdParty(url: string) {
  const { protocol, hostname } = new URL(url);
  return /^https?:$/.test(protocol) && !/^(localhost|127(\.\d+){3})$/.test(hostname);
}

interface Fixtures {
  /** Lets the service worker register. It is off elsewhere, or each test would download the whole site. */
  offlineCopy: boolean;
  /** Uncaught errors and third-party requests. Any left here when a test ends fail it. */
  faults: string[];
}

export const test = base.extend<Fixtures>({
  offlineCopy: [false, { option: true }],
  faults: [
    async ({ context, offlineCopy }, use) => {
      const faults: string[] = [];
      context.on('weberror', (event) => faults.push(`Uncaught: ${event.error().stack ?? event.error()}`));
      context.on('request', (request) => {
        if (isThirdParty(request.url())) faults.push(`Third-party request: ${request.url()}`);
      });
      // Playwright's own switch for this throws in a sandboxed frame.
      if (!offlineCopy) await context.addInitScript('delete Navigator.prototype.serviceWorker');
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Scrolls to a widget (the first, or the first with this catalogue name) and waits until it has woken. */
export async function awake(within: Page | FrameLocator | Locator, name?: string) {
  const widget = within.locator(name ? `[data-widget="${name}"]` : '[data-widget]').first();
  await widget.scrollIntoViewIfNeeded();
  await expect(widget).toHaveAttribute('data-state', 'awake');
  return widget;
}

/** No axe violation at WCAG 2.2 AA, in the page as it now stands or in the part that `include` selects. */
export async function expectAccessible(page: Page, include?: string) {
  const axe = new AxeBuilder({ page }).withTags(WCAG_22_AA);
  const { violations } = await (include ? axe.include(include) : axe).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.join(' ')}: ${failureSummary}`),
  );
  expect(found).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  const overflow = () =>
    page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await expect.poll(overflow, { message: 'pixels of sideways scroll', timeout: 5000 }).toBeLessThanOrEqual(0);
}
