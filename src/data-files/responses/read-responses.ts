import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { decode, isZip } from '../decode.ts';
import { readCells } from '../read-cells.ts';
import { orRefusal, type Refusal } from '../table.ts';
import { MAX_BYTES, TOO_LARGE } from '../table.ts';
import { isLikeAnswer } from './layout.ts';

/** A name or a number in a list, then the answer. The surest comes first. */
const NAMED_LINES = [
  /^(\p{L}[^:=≈]{0,60}):(.*)$/u,
  /^([^\s,;@]{1,64}@[^\s,;]+)[\s,;]+(.*)$/u,
  /^(\p{L}[^\d=≈]{0,60})(?:[,;]|\s[-–—](?=\s))(.*)$/u,
  /^(\p{L}[\p{L}\p{M}.'’ -]{0,60}[\p{L}\p{M}.])\s+([^\p{L}\s=≈].*)$/u,
  /^(\d{1,4})[.)]\s+(.*)$/,
];
const LEAD_IN = /^(about|around|approx\w*\.?|roughly|between|from|answer|ans|ci|rs\.?|usd)$|\bis$/;
const ROWS_TRIED = 50;

/** In a list of answers a comma or a semicolon belongs to its answer: "21,799.42", "(0.14; 0.26)". */
function isTable(text: string): boolean {
  if (/\S *\t|\t *\S/.test(text) || /^sep=.$/im.test(text.slice(0, 8))) return true;
  return [',', ';'].some((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(text, {
      delimiter,
      preview: ROWS_TRIED,
      skipEmptyLines: true,
    });
    const [first = []] = data;
    // A table typed by hand may stop a row at its last answer.
    const fits = ({ length }: string[]): boolean =>
      length === first.length || (first.length > 2 && length < first.length);
    if (errors.length > 0 || first.length < 2 || !data.every(fits)) return false;
    const unquoted = text.replace(/"[^"]*"/g, '').split('\n', 1)[0] ?? '';
    const isProse = delimiter === ',' && /\d,\d{3}\b|, /.test(unquoted);
    return text.startsWith('"') || (!isProse && !isLikeAnswer(first[0] ?? ''));
  });
}

/** One student a line. A blank line is a student with no answer, unless the list is double-spaced. */
function listRows(text: string): string[][] {
  const all = text.split(/\r\n?|\n/).map((line) => line.trim());
  const filled = all.filter(Boolean);
  const isSpacedOut = all.every((line, index) => !line || !all[index + 1]);
  const lines = (isSpacedOut ? filled : all).map((line) => line.replace(/^"([^"]*)"$/, '$1'));
  const pairs = lines.map((line) => NAMED_LINES.map((pattern) => pattern.exec(line)).find(Boolean));
  // Names differ from one another, as the words that lead up to an answer mostly do not.
  const names = new Set(
    pairs.flatMap((pair) => pair?.[1]?.toLowerCase() ?? []).filter((name) => !LEAD_IN.test(name)),
  );
  if (names.size <= filled.length / 2) return lines.map((line) => [line]);
  return lines.flatMap((line, index) => {
    const [, name, answer = ''] = pairs[index] ?? [];
    if (name) return [[name.trim(), answer.trim().replace(/^"(.*)"$/, '$1')]];
    return line ? [/\d/.test(line) ? ['', line] : [line, '']] : [];
  });
}

/** Google Forms hands over its CSV file inside a zip. */
function zippedCsv(bytes: Uint8Array): Uint8Array | undefined {
  let found = 0;
  try {
    const files = unzipSync(bytes, {
      filter: ({ name, originalSize }) =>
        /^[^/]*\.csv$/i.test(name) && originalSize <= MAX_BYTES && found++ === 0,
    });
    return Object.values(files)[0];
  } catch {
    // The reader of workbooks says what is wrong with it.
    return undefined;
  }
}

/** The cells of a class's answers, from a pasted list or a form's file. A workbook's numbers get `decimalMark`. */
export function readResponses(
  source: string | Uint8Array,
  decimalMark: string,
): { ok: true; rows: string[][] } | Refusal {
  if (source.length > MAX_BYTES) return { ok: false, message: TOO_LARGE };
  const content = typeof source !== 'string' && isZip(source) ? (zippedCsv(source) ?? source) : source;
  if (typeof content !== 'string' && isZip(content)) return readCells(content, decimalMark);
  return orRefusal(() => {
    const text = typeof content === 'string' ? content : decode(content);
    return isTable(text) ? readCells(text) : { ok: true as const, rows: listRows(text.trim()) };
  });
}
