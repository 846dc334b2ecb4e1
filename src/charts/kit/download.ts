import type { Rows } from '../../exports/rows.ts';
import type { Format } from '../../input/format.ts';

const KEEP_ADDRESS_MS = 60_000;

/** Saves a file whose name is made from `title`. */
export function download(title: string, extension: string, content: string | Uint8Array, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([typeof content === 'string' ? content : content.slice()], { type }),
  );
  const name =
    title
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'ci-notebook';
  link.download = `${name}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

export async function downloadCsv(title: string, rows: Rows, format: Format): Promise<void> {
  const { toCsv } = await import('../../exports/csv.ts');
  download(title, 'csv', toCsv(rows, format), 'text/csv');
}
