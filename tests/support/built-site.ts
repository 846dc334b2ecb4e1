import { globSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { serve } from '../../src/cli/serve.ts';
import { openSite } from '../../src/cli/site.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SITE_FOLDER = fileURLToPath(new URL('../../dist/site', import.meta.url));

/** The built site on the package's own server. Port 0 is any free one. */
export async function serveSite({ folder = SITE_FOLDER, port = 0 } = {}) {
  return serve(await openSite(folder), { host: '127.0.0.1', port });
}

/** The path of every built page, such as "/tools/loan/". */
export function builtPages(folder = SITE_FOLDER) {
  return globSync('**/*.html', { cwd: folder })
    .map((file) => `/${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
    .sort();
}
