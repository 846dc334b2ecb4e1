import { readFileSync } from 'node:fs';

/** Reference cases, computed at 60 digits with mpmath or taken from the books that they cite. */
export function readCases(name) {
  return JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), 'utf8'));
}
