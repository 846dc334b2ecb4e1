import { readNumber } from '../read-number.ts';
import { type Cell, DataFault, type Grid, quoted, type Row } from './table.ts';

const MISSING = /^(|-+|[–—?.]|#?n\/?a|nan|null|none|missing)$/i;
const SUMMARY = /^(grand )?(totals?|sum|mean|average|median|sd|stdev|std\.? ?dev\.?)\s*:?$/i;
const ROWS_SAMPLED = 500;
const MOST_TITLE_ROWS = 30;
const MOST_COLUMNS = 1000;

export const isMissing = (cell: Cell | undefined): boolean =>
  typeof cell !== 'number' && MISSING.test(cell ?? '');
const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || (!!cell && readNumber(cell).ok);
const isText = (cell: Cell | undefined): boolean => !isMissing(cell) && !isNumeric(cell);

/** Where the data are in a grid. */
export interface Layout {
  names: string[];
  rows: Row[];
  notes: string[];
}

/** Whether a row such as "name, 2023, 2024" heads columns that are not years themselves. */
function headsYears(row: Row, next: Row | undefined, columns: number[]): boolean {
  const isYear = (cell: Cell | undefined): boolean => /^(19|20)\d\d$/.test(String(cell));
  const years = columns.filter((column) => isYear(row.cells[column]));
  const isRun = years.every(
    (column, index) => Number(row.cells[column]) === Number(row.cells[years[0] ?? 0]) + index,
  );
  return years.length > 1 && isRun && !years.some((column) => isYear(next?.cells[column]));
}

/** The index of the row of headings: the last row of words before the numbers start. */
function headingIndex(rows: readonly Row[]): number {
  // Judged from the end of the sample, where no title is.
  const sample = rows.slice(0, ROWS_SAMPLED);
  const lower = sample.slice(Math.floor(sample.length / 2));
  const width = Math.max(...lower.map(({ cells }) => cells.length));
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, column) => column).filter(
    (column) => lower.some(({ cells }) => isNumeric(cells[column])),
  );
  let heading = -1;
  for (const [index, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const cells = columns.map((column) => row.cells[column]);
    const hasNumbers = cells.some(isNumeric);
    if (
      headsYears(row, rows[index + 1], columns) ||
      (!hasNumbers && row.cells.some(isText) && (cells.some(isText) || heading < 0))
    )
      heading = index;
    else if (hasNumbers && !cells.some(isText) && (row.cells.length >= width || !row.cells.some(isText)))
      break;
    else if (hasNumbers && heading >= 0 && (rows[heading]?.cells.length ?? 0) >= width) break;
  }
  return heading;
}

/** One line of several values is one column on its side, perhaps after its name. */
function turned({ line, cells }: Row, heading: Row | undefined): Pick<Layout, 'names' | 'rows'> {
  const start = Math.max(
    0,
    cells.findIndex((cell) => !isText(cell)),
  );
  const name = (start > 0 ? cells.slice(0, start) : (heading?.cells ?? [])).join(' ').replace(/:$/, '');
  return { names: [name], rows: Array.from(cells.slice(start), (cell = '') => ({ line, cells: [cell] })) };
}

/** Tells the title, the headings and any totals from the data. */
export function findLayout({ rows: all, separator }: Grid): Layout {
  const at = headingIndex(all);
  const heading = all[at];
  const titles = all.slice(0, Math.max(0, at));
  const notes = titles.map(
    ({ line, cells }) => `Line ${line}, ${quoted(cells.join(' ').trim())}, was skipped as a title.`,
  );
  const body = all.slice(at + 1);

  const [only] = body;
  const isRow = only && body.length === 1 && only.cells.filter(isNumeric).length > 1;
  if (isRow && heading?.cells.length !== only.cells.length) return { ...turned(only, heading), notes };

  const rows = body.filter(({ line, cells }) => {
    const word = cells.find((cell) => typeof cell === 'string' && SUMMARY.test(cell));
    if (word && notes.length < 50)
      notes.push(`Line ${line} was skipped, since ${quoted(word)} marks a summary and not a value.`);
    return !word;
  });
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (width > MOST_COLUMNS) throw new DataFault(`This table has more than the limit of 1,000 columns.`);

  let names = Array.from(heading?.cells ?? [], (cell = '') => String(cell));
  const tooWide =
    separator === ',' && names.length > 1 ? rows.find(({ cells }) => cells.length > names.length) : undefined;
  if (tooWide) {
    throw new DataFault(
      `Line ${tooWide.line} has ${tooWide.cells.length} values under ${names.length} headings. A comma inside a number needs quotation marks round it, or semicolons between the values.`,
    );
  }
  // Names with spaces in them cannot be matched to columns that are separated by spaces.
  if (heading && width > 1 && (separator === ' ' ? names.length !== width : names.length === 1)) {
    notes.push(`Line ${heading.line}, ${quoted(names.join(' '))}, was skipped as a title.`);
    names = [];
  } else if (heading) {
    if (separator === ' ' && width === 1) names = [names.join(' ')];
    notes.push(`Line ${heading.line}, ${quoted(names.join(', '))}, was read as the heading.`);
  }
  return { names, rows, notes };
}
