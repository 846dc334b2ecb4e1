import { decode, isZip } from './decode.ts';
import { withNamedLists } from './lists/in-sheet.ts';
import { splitText } from './text/split-text.ts';
import { DataFault, type DataOptions, type Grid, MAX_BYTES, TOO_LARGE } from './table.ts';

/** Cuts text or a file's bytes into cells. The reader of workbooks is handed in, so that a page loads it only for one. */
export function readGrid(
  source: string | Uint8Array,
  options: DataOptions,
  readWorkbook?: (bytes: Uint8Array) => Grid,
): Grid {
  if (source.length > MAX_BYTES) throw new DataFault(TOO_LARGE);
  if (typeof source === 'string') return splitText(source, options);
  return readWorkbook && isZip(source)
    ? withNamedLists(readWorkbook(source))
    : splitText(decode(source), options);
}
