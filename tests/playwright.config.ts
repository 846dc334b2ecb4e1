import { defineConfig } from '@playwright/test';
import { findChromium } from '../.ci/browsers.mjs';

export default defineConfig({
  testDir: 'browser',
  outputDir: '../node_modules/.cache/playwright',
  fullyParallel: true,
  workers: 2,
  reporter: 'dot',
  forbidOnly: !!process.env.CI,
  // Generous, so that a busy machine fails nothing: speed is the benchmark's business.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { locale: 'en-US', serviceWorkers: 'block', launchOptions: { executablePath: findChromium() } },
});
