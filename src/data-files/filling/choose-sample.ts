// From what a student pasted or picked to what a tool needs, with a view of how it was read.
import { readColumns } from '../columns.ts';
import { isZip } from '../decode.ts';
import { type Corrections, findLayout } from '../layout/layout.ts';
import { settled } from './likeliest.ts';
import { type Part, partsOf } from './parts.ts';
import { previewOf, type PreviewRow } from './preview.ts';
import { readGrid } from '../read-source.ts';
import { type Offer, offersOf, type Selection } from './selection.ts';
import type { Shape } from '../table-fill.ts';
import { type DataOptions, orRefusal, type Refusal } from '../table.ts';

export interface DataRequest extends Omit<DataOptions, 'onProgress'> {
  source: string | Blob;
  shape?: Shape;
  selection: Selection;
  corrections?: Corrections;
}

/** How the table was read, which is shown even if it does not give what the tool needs. */
export interface TableView {
  rows: PreviewRow[];
  offers: Offer[];
  selection: Selection;
}

export type DataOutcome = ({ ok: true; parts: Part[]; notes: string[] } | Refusal) & { view?: TableView };

export async function chooseSample(
  request: DataRequest,
  onProgress?: (share: number) => void,
): Promise<DataOutcome> {
  const { shape = 'sample' } = request;
  const source =
    typeof request.source === 'string' ? request.source : new Uint8Array(await request.source.arrayBuffer());
  const workbooks =
    typeof source !== 'string' && isZip(source) ? await import('../read-workbook.ts') : undefined;
  const options = {
    dropUnits: true,
    ...request,
    onProgress: (share: number): void => onProgress?.(0.01 + 0.9 * share),
  };
  let view: TableView | undefined;
  const outcome = orRefusal(() => {
    const grid = readGrid(source, options, workbooks?.readWorkbook);
    const table = findLayout(grid, request.corrections, shape === 'pairs' || shape === 'two-samples');
    const { columns } = readColumns(table, grid, options);
    const offers = offersOf(table, columns);
    view = {
      rows: previewOf(table),
      offers,
      selection: settled(shape, request.selection, table, columns, offers),
    };
    const notes: string[] = [];
    const parts = partsOf(shape, view.selection, { table, columns, offers, notes });
    return { ok: true as const, parts, notes: [...new Set([...notes, ...table.notes])] };
  });
  return { ...outcome, ...(view && { view }) };
}
