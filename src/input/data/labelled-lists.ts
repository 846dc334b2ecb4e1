import { isNumeric } from './cells.ts';
import type { Labels, Row } from './table.ts';

// In "Mon 10:30" the colon is part of a time.
const LABEL = /^\s*(\p{L}[^:=\t;]{0,60}?)\s*(?:=|: |(?<!\d):)\s*(?=[-+−]?\p{Sc}?\.?\d)/u;
const CONTINUES = /^\s*([-+−]?\p{Sc}?\.?\d|$)/u;
const LOOKS_LIKE_TABLE = /^\W*\d|[\t;]|,\S/;
const MOST_TITLE_LINES = 30;

/** A title such as "Year: 2026" or "Size: 1,000" has only one number after its label. */
function isLabelledList(line: string): boolean {
  const label = LABEL.exec(line);
  if (!label) return false;
  const rest = line.slice(label[0].length, label[0].length + 200).trim();
  const items = rest.split(/[,; \t]+/).filter(Boolean);
  const isOneNumber = isNumeric(rest) && (items.length < 3 || /[, ]0/.test(rest));
  return !isOneNumber && items.filter(isNumeric).length > Math.max(1, items.length / 2);
}

/** If the text is lists with a label before each, takes the labels off. Lines keep their numbers. */
export function takeLabels(text: string): { text: string; labels: Labels } {
  const unchanged = { text, labels: new Map<number, string>() };
  const first = text.split('\n', MOST_TITLE_LINES).findIndex(isLabelledList);
  if (first < 0) return unchanged;

  const lines = text.split('\n');
  const labels = new Map<number, string>();
  if (lines.slice(0, first).some((line) => LOOKS_LIKE_TABLE.test(line))) return unchanged;
  let isInList = false;
  for (let index = first; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const [label, name] = LABEL.exec(line) ?? [];
    if (label && name) {
      labels.set(index + 1, name);
      lines[index] = line.slice(label.length);
    }
    isInList = !!label || (isInList && CONTINUES.test(line));
    // Numbers outside every list show that the labels were only a preamble to a table.
    if (!isInList && /\d/.test(line)) return unchanged;
  }
  return { text: lines.join('\n'), labels };
}

/** Stands labelled lists side by side as columns. A list runs on until the next label. */
export function listsAsColumns(lists: readonly Row[], labels: Labels): Row[] {
  const rows: Required<Row>[] = [];
  let [column, index] = [-1, 0];
  for (const { line, cells } of lists) {
    if (labels.has(line)) [column, index] = [column + 1, 0];
    for (const cell of cells) {
      const row = (rows[index++] ??= { line, cells: [], lines: [] });
      row.cells[column] = cell;
      row.lines[column] = line;
    }
  }
  return rows;
}
