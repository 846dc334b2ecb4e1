import { cpSync, readdirSync, statSync } from 'node:fs';

/** Copies the built site into a folder that is new or empty, so that nothing is ever overwritten. */
export function copySite(site: string, destination: string): void {
  const existing = statSync(destination, { throwIfNoEntry: false });
  if (existing && !existing.isDirectory()) throw new Error(`${destination} is a file, not a folder.`);
  if (existing && readdirSync(destination).length > 0) {
    throw new Error(`${destination} is not empty. Choose a new or empty folder.`);
  }
  cpSync(site, destination, { recursive: true });
}
