import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import compression from '@polka/compression';
import sirv from 'sirv';

export interface RunningSite {
  /** Of the home page. */
  address: string;
  close(): void;
}

function handlerFor(site: string, base: string): RequestListener {
  const notFoundPage = readFileSync(join(site, '404.html'));
  const compress = compression();
  const files = sirv(site, {
    // Looks each file up, within the folder, when it is asked for: a list made once would crash after a rebuild.
    dev: true,
    etag: true,
    setHeaders(response, path) {
      const isHashed = path.startsWith('/_astro/');
      response.setHeader('Cache-Control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });

  return (request, response) => {
    // A sandboxed frame has no origin, and without this could load neither scripts nor fonts.
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Vary', 'Accept-Encoding');
    // Every file is small enough to send whole, and sirv throws on a range that runs backwards.
    delete request.headers.range;
    const { url = '/', method } = request;
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFoundPage);
    };
    const sendFile = (): void =>
      files(Object.assign(request, { url: url.slice(base.length - 1) }), response, notFound);

    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (url.startsWith(base)) compress(request, response, sendFile);
    else if (url === '/' || `${url}/` === base) response.writeHead(302, { Location: base }).end();
    else notFound();
  };
}

function whyNotListening(error: NodeJS.ErrnoException, port: number, host: string): string {
  if (error.code === 'EADDRINUSE') return `Port ${port} is already in use. Choose another with --port.`;
  if (error.code === 'EACCES')
    return `You may not listen on port ${port}. Choose one above 1023 with --port.`;
  return `Cannot listen on ${host} (${error.code ?? error.message}). Check --host.`;
}

/** Serves a built site at the path that it was built for. */
export function serveSite(site: string, port: number, host: string): Promise<RunningSite> {
  const { base } = JSON.parse(readFileSync(join(site, 'build.json'), 'utf8')) as { base: string };
  const server = createServer(handlerFor(site, base));
  return new Promise((resolve, reject) => {
    server.once('error', (error) => reject(new Error(whyNotListening(error, port, host))));
    server.listen(port, host, () => {
      const name = host.includes(':') ? `[${host}]` : host;
      resolve({
        address: `http://${name}:${(server.address() as AddressInfo).port}${base}`,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}
