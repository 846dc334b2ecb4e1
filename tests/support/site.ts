import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { serveSite } from '../../src/server/serve-site.ts';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const SITE = `${ROOT}dist/site`;

/** Serves a built site on a free loopback port. */
export const serve = (site = SITE) => serveSite(site, 0, '127.0.0.1');

/** The path of every page of a built site. */
export function pagePaths(site = SITE) {
  return readdirSync(site, { recursive: true })
    .filter((file) => file.endsWith('.html'))
    .map((file) => `/${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
    .sort();
}

export const pageHtml = (path, site = SITE) =>
  readFileSync(site + path.replace(/\/$/, '/index.html'), 'utf8');

/** Serves files from memory on an origin of their own, as a course site would. `files` may change meanwhile. */
export async function serveFiles(files) {
  const TYPES = { js: 'text/javascript', css: 'text/css', woff2: 'font/woff2' };
  const server = createServer(({ url }, response) => {
    const name = url.slice(1).split('?')[0];
    response.writeHead(name in files ? 200 : 404, {
      'Content-Type': TYPES[name.split('.').at(-1)] ?? 'text/html; charset=utf-8',
    });
    response.end(files[name]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    address: `http://localhost:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
