import { decode, isZip } from './decode.ts';
import { readWorkbook } from './read-workbook.ts';
import { splitRows } from './text/split-text.ts';
import { MAX_BYTES, orRefusal, type Refusal, type Row, TOO_LARGE } from './table.ts';
import { plainText } from './text/tidy-text.ts';

/** By the separator that the first line with any has most of, outside quotation marks. */
function textRows(source: string): Row[] {
  const text = plainText(source).replace(/^sep=.$/im, '');
  const [first = ''] = /^.*[\t;,].*/m.exec(text.slice(0, 100_000).replace(/"[^"]*"/g, '')) ?? [];
  const [separator = ','] = (['\t', ';', ','] as const).toSorted(
    (a, b) => first.split(b).length - first.split(a).length,
  );
  return splitRows(text.split('\n'), { separator: first.includes('\t') ? '\t' : separator }).rows;
}

/**
 * The cells of a CSV, TSV or .xlsx file as text, with no guess at headings or numbers. Empty rows are left out, and
 * empty cells at the end of a row. A workbook's numbers are written with `decimalMark`.
 */
export function readCells(
  source: string | Uint8Array,
  decimalMark = '.',
): { ok: true; rows: string[][] } | Refusal {
  if (source.length > MAX_BYTES) return { ok: false, message: TOO_LARGE };
  return orRefusal(() => {
    const rows =
      typeof source === 'string'
        ? textRows(source)
        : isZip(source)
          ? readWorkbook(source).rows
          : textRows(decode(source));
    const text = rows.map(({ cells }) =>
      Array.from(cells, (cell = '') =>
        typeof cell === 'number' ? String(cell).replace('.', decimalMark) : cell,
      ),
    );
    return { ok: true as const, rows: text };
  });
}
