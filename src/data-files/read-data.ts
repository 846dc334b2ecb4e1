import { readColumns, whyNoNumbers } from './columns.ts';
import { findLayout } from './layout/layout.ts';
import { readGrid } from './read-source.ts';
import { readWorkbook } from './read-workbook.ts';
import { type DataOptions, orRefusal } from './table.ts';

export type ReadDataResult =
  | { ok: true; columns: { name: string; values: string[] }[]; notes: string[] }
  | { ok: false; message: string };

function sourceOf(given: unknown): string | Uint8Array | undefined {
  if (typeof given === 'string') return given;
  if (ArrayBuffer.isView(given)) return new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  return given instanceof ArrayBuffer ? new Uint8Array(given) : undefined;
}

/** Reads the columns of numbers in pasted text, or in a CSV, TSV, text or .xlsx file. The notes say what was skipped. */
export function readData(
  bytesOrText: string | Uint8Array | ArrayBuffer,
  options?: DataOptions,
): ReadDataResult {
  const source = sourceOf(bytesOrText);
  if (source === undefined) return { ok: false, message: "Give text, or a file's bytes." };
  return orRefusal((): ReadDataResult => {
    const grid = readGrid(source, { ...options }, readWorkbook);
    const table = findLayout(grid);
    const { columns, notes } = readColumns(table, grid, { ...options });
    if (columns.length === 0) return { ok: false, message: whyNoNumbers(table) };
    return {
      ok: true,
      columns: columns.map(({ name, values }) => ({ name, values })),
      notes: [...table.notes, ...notes, ...columns.flatMap((column) => column.notes)],
    };
  });
}
