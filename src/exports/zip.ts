import { strToU8, zipSync } from 'fflate';

// Fixed, so that the same contents always make the same file.
const MODIFIED = new Date(2020, 0, 1);

export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** A zip of text files, by their paths. */
export function zip(files: Readonly<Record<string, string>>): Uint8Array {
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)] as const);
  return zipSync(Object.fromEntries(entries), { mtime: MODIFIED });
}
