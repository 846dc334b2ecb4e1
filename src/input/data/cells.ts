import { readNumber } from '../read-number.ts';
import type { Cell } from './table.ts';

const MISSING = /^(|-+|[–—?.]|#?n\/?a|nan|null|none|missing|absent)$/i;

export const isMissing = (cell: Cell | undefined): boolean =>
  typeof cell !== 'number' && MISSING.test(cell ?? '');

export const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || (!!cell && readNumber(cell).ok);

export const isText = (cell: Cell | undefined): boolean => !isMissing(cell) && !isNumeric(cell);
