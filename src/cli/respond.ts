import { readFile } from 'node:fs/promises';
import type { RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import compression from '@polka/compression';
import sirv from 'sirv';
import type { Site } from './site.ts';

const HEADERS = new Map([
  // A sandboxed frame has no origin, so even the site's own scripts and fonts reach it as cross-origin requests.
  ['Access-Control-Allow-Origin', '*'],
  ['X-Content-Type-Options', 'nosniff'],
  ['Cache-Control', 'no-cache'],
  ['Vary', 'Accept-Encoding'],
]);

/** Files here have a hash of their content in their names, so they never change. */
const HASHED_FOLDER = '/_astro/';

function setCacheLife(response: ServerResponse, path: string): void {
  if (path.startsWith(HASHED_FOLDER))
    response.setHeader('Cache-Control', 'public, max-age=31536000, immutable');
}

async function sendNotFound({ folder }: Site, response: ServerResponse): Promise<void> {
  const page = await readFile(join(folder, '404.html')).catch(() => 'Page not found');
  response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(page);
}

/** Answers requests from the site's folder and nowhere else. */
export function responder(site: Site): RequestListener {
  const compress = compression();
  // `dev` looks each file up when it is asked for, so a rebuild needs no restart.
  const sendFile = sirv(site.folder, { dev: true, etag: true, setHeaders: setCacheLife });

  return (request, response) => {
    for (const [name, value] of HEADERS) response.setHeader(name, value);
    const url = request.url ?? '/';
    const [path = ''] = url.split('?');

    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (path.startsWith(site.base)) {
      request.url = url.slice(site.base.length - 1);
      // Every file is small enough to send whole, and sirv throws on a range that runs backwards.
      delete request.headers.range;
      compress(request, response, () => sendFile(request, response, () => void sendNotFound(site, response)));
    } else if (path === '/' || `${path}/` === site.base) {
      response.writeHead(302, { Location: site.base }).end();
    } else {
      void sendNotFound(site, response);
    }
  };
}
