import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export interface Site {
  folder: string;
  /** The path that the site was built for, with a slash at each end. */
  base: string;
}

const require = createRequire(import.meta.url);
// By the package's own name, since this file lies at one depth as source and at another once built.
const MANIFEST = require.resolve('ci-notebook/package.json');

export function packageVersion(): string {
  return (require(MANIFEST) as { version: string }).version;
}

export async function openSite(folder = join(dirname(MANIFEST), 'dist', 'site')): Promise<Site> {
  try {
    const { base } = JSON.parse(await readFile(join(folder, 'site.json'), 'utf8')) as { base: string };
    return { folder, base };
  } catch (error) {
    throw new Error(`There is no built site in ${folder}. Run npm run build first.`, { cause: error });
  }
}
