import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../.ci/browsers.js';

export default defineConfig({
  testDir: 'browser',
  outputDir: '../dist/test-results',
  globalSetup: './browser/support/start-server.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a busy machine fails nothing: speed is the benchmark's business.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    // Set by the global setup, before the workers read this file.
    baseURL: process.env.SITE_URL,
    locale: 'en-US',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS },
  },
});
