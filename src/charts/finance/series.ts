import type { Series } from '../kit/layers.ts';

/** The parts of a balance, in the colours of their fields. */
export const PRINCIPAL: Series = { column: 'Principal', tone: 'blue', stack: 'light' };
export const INTEREST: Series = { column: 'Interest', tone: 'orange', stack: 'light' };
export const BALANCE: Series = { ...PRINCIPAL, column: 'Balance' };
