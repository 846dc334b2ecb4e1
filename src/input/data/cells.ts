import { readNumber } from '../read-number.ts';
import type { Cell } from './table.ts';

const MISSING = /^(|-+|[–—?.]|#?n\/?a|nan|null|none|missing|absent)$/i;
/** Most cells of any large file, which need no decimal to be built: sign and whole part, mark, decimals. */
export const PLAIN = /^(-?(?:0|[1-9]\d{0,29}))(?:([.,])(\d{1,30}))?$/;

export const isMissing = (cell: Cell | undefined): boolean =>
  typeof cell !== 'number' && MISSING.test(cell ?? '');

export const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || (!!cell && (PLAIN.test(cell) || readNumber(cell).ok));

export const isText = (cell: Cell | undefined): boolean => !isMissing(cell) && !isNumeric(cell);
