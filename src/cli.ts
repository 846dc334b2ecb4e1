#!/usr/bin/env node
import { copySite } from './cli/copy-site.ts';
import { readOptions, USAGE } from './cli/options.ts';
import { serve } from './cli/serve.ts';
import { openSite, packageVersion } from './cli/site.ts';

async function run(args: string[]): Promise<string> {
  const { help, version, out, host, port } = readOptions(args);
  if (help) return USAGE;
  if (version) return packageVersion();

  const site = await openSite();
  if (out !== undefined) {
    const folder = await copySite(site, out);
    return `Copied the site to ${folder}\nIt is built to be served at the path ${site.base}`;
  }
  const { url } = await serve(site, { host, port });
  return `CI Notebook is at ${url}\nPress Ctrl+C to stop.`;
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  console.error(`ci-notebook: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
