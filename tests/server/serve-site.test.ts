import { rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../../src/server/serve-site.ts';
import { temporaryFolder } from '../support/temporary.ts';

const SCRIPT = 'console.log("compound");\n'.repeat(200);

async function start(base = '/') {
  const folder = temporaryFolder({
    'outside.txt': 'not part of the site',
    'site-notes/outside.txt': 'not part of the site',
    'site/build.json': JSON.stringify({ base }),
    'site/index.html': 'home',
    'site/404.html': 'no such page',
    'site/tools/loan/index.html': 'loan',
    'site/_astro/wake.abc123.js': SCRIPT,
  });
  const site = join(folder, 'site');
  const { address, close } = await serveSite(site, 0, '127.0.0.1');
  onTestFinished(close);
  const port = Number(new URL(address).port);
  // Not fetch, which would tidy the path and undo the compression.
  async function get(path, headers = {}, method = 'GET') {
    const response = await new Promise((resolve, reject) =>
      request({ host: '127.0.0.1', port, path, headers, method }, resolve).on('error', reject).end(),
    );
    const bytes = await buffer(response);
    return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
  }
  return { site, address, port, get };
}

test('serves a page whatever its query, and the 404 page otherwise', async () => {
  const { get } = await start();
  expect(await get('/tools/loan/?rate=5')).toMatchObject({ status: 200, text: 'loan' });
  expect(await get('/tools/none/')).toMatchObject({ status: 404, text: 'no such page' });
  expect(await get('/', {}, 'POST')).toMatchObject({ status: 405 });
});

test('lets any page frame it, a sandboxed one too', async () => {
  const { headers } = await (await start()).get('/_astro/wake.abc123.js');
  expect(headers['access-control-allow-origin']).toBe('*');
  expect(headers['content-type']).toContain('text/javascript');
  expect(headers['x-frame-options']).toBeUndefined();
});

test('has hashed files kept for good, and pages checked each time', async () => {
  const { get } = await start();
  expect((await get('/_astro/wake.abc123.js')).headers['cache-control']).toContain('immutable');
  const { headers } = await get('/');
  expect(headers['cache-control']).toBe('no-cache');
  expect((await get('/', { 'If-None-Match': headers.etag })).status).toBe(304);
});

test('compresses for clients that accept it', async () => {
  const { get } = await start();
  const { headers, bytes } = await get('/_astro/wake.abc123.js', { 'Accept-Encoding': 'gzip' });
  expect(headers).toMatchObject({ 'content-encoding': 'gzip', vary: 'Accept-Encoding' });
  expect(gunzipSync(bytes).toString()).toBe(SCRIPT);
  expect((await get('/_astro/wake.abc123.js')).text).toBe(SCRIPT);
});

test.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/..%2foutside.txt',
  '/..\\outside.txt',
  '/../site-notes/outside.txt',
  '/%00',
  '/%E0%A4%A',
  '/__proto__',
])('serves nothing for %s', async (path) => {
  expect(await (await start()).get(path)).toMatchObject({ status: 404, text: 'no such page' });
});

test('answers a range that runs backwards with the whole file', async () => {
  const { get } = await start();
  expect(await get('/_astro/wake.abc123.js', { Range: 'bytes=10-5' })).toMatchObject({
    status: 200,
    text: SCRIPT,
  });
});

test('keeps serving through a rebuild', async () => {
  const { site, get } = await start();
  rmSync(join(site, 'tools'), { recursive: true });
  writeFileSync(join(site, 'index.html'), 'a longer home page');
  expect((await get('/tools/loan/')).status).toBe(404);
  expect((await get('/')).text).toBe('a longer home page');
});

test('serves a site built for a sub-path there only', async () => {
  const { address, get } = await start('/maths/');
  expect(address).toMatch(/\/maths\/$/);
  expect((await get('/maths/tools/loan/')).text).toBe('loan');
  expect((await get('/tools/loan/')).status).toBe(404);
  for (const path of ['/', '/maths']) expect((await get(path)).headers.location).toBe('/maths/');
});

test('names a busy port', async () => {
  const { site, port } = await start();
  await expect(serveSite(site, port, '127.0.0.1')).rejects.toThrow(`Port ${port} is already in use`);
});
