#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { copySite } from './server/copy-site.ts';
import { serveSite } from './server/serve-site.ts';

const SITE = fileURLToPath(new URL('../site/', import.meta.url));
const DEFAULT_PORT = 4321;

const HELP = `Serves CI Notebook, or copies it for a static host.

Usage:
  ci-notebook [--port N] [--host H]
  ci-notebook --out DIR

Options:
  --port N    the port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  --host H    the address to listen on (default 127.0.0.1; 0.0.0.0 opens it to your network)
  --out DIR   copy the site into DIR, which must be new or empty
  --version   print the version
  --help      print this`;

function readOptions(): { port?: string; host?: string; out?: string; version?: boolean; help?: boolean } {
  try {
    return parseArgs({
      options: {
        port: { type: 'string' },
        host: { type: 'string' },
        out: { type: 'string' },
        version: { type: 'boolean', short: 'v' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values;
  } catch (error) {
    throw new Error(`${(error as Error).message}\nSee ci-notebook --help.`, { cause: error });
  }
}

async function main(): Promise<string> {
  const { port, host, out, version, help } = readOptions();
  if (help) return HELP;
  if (version) {
    const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
    return (JSON.parse(manifest) as { version: string }).version;
  }
  if (out === '' || host === '') throw new Error(`--${out === '' ? 'out' : 'host'} needs a value.`);
  if (out !== undefined) {
    if (port ?? host)
      throw new Error('--out copies the site and serves nothing, so it takes no --port or --host.');
    copySite(SITE, out);
    return `Copied the site to ${out}`;
  }
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
    throw new Error(`--port takes a whole number from 0 to 65535, not "${port}".`);
  }
  const { address } = await serveSite(SITE, Number(port ?? DEFAULT_PORT), host ?? '127.0.0.1');
  return `CI Notebook is at ${address}\nPress Ctrl+C to stop.`;
}

main().then(console.log, (error: unknown) => {
  console.error(`ci-notebook: ${(error as Error).message}`);
  process.exitCode = 1;
});
