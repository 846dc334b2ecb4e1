import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: fileURLToPath(new URL('..', import.meta.url)),
    include: ['tests/**/*.test.{ts,tsx}'],
    reporters: ['dot'],
    silent: 'passed-only',
    // Generous, so that a busy machine fails nothing: speed is the benchmark's business.
    testTimeout: 120_000,
  },
});
