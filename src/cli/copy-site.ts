import { cp, readdir, realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Site } from './site.ts';

/** Copies the site into a new or empty folder, and gives that folder's full path. */
export async function copySite(site: Site, destination: string): Promise<string> {
  const folder = resolve(destination);
  const existing = await stat(folder).catch(() => undefined);
  if (existing && !existing.isDirectory())
    throw new Error(`${folder} is a file. Name a new or empty folder.`);
  if (existing && (await readdir(folder)).length > 0) {
    throw new Error(`${folder} is not empty, so nothing was copied. Name a new or empty folder.`);
  }
  // `cp` refuses to copy a folder onto a link to one.
  await cp(site.folder, existing ? await realpath(folder) : folder, { recursive: true });
  return folder;
}
