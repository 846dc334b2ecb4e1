import { Decimal, round, settle } from '../../math/decimal.ts';
import type { Table } from '../model.ts';

/** The ends of the years up to `years`, then `years` itself if that ends a part year. */
export function yearEnds(years: Decimal): Decimal[] {
  const count = settle(years).ceil().toNumber();
  return Array.from({ length: count }, (_, index) => Decimal.min(index + 1, years));
}

/**
 * Opening, interest and closing for each year. A closing balance is the exact one to the cent, and the
 * interest is the difference, so that every row adds up and the last agrees with the formula.
 */
export function yearTable(years: Decimal, balanceAt: (time: Decimal) => Decimal): Table {
  let opening = round(balanceAt(new Decimal(0)), 2);
  const rows = yearEnds(years).map((time) => {
    const closing = round(balanceAt(time), 2);
    const money = [opening, closing.minus(opening), closing].map((value) => value.toFixed(2));
    opening = closing;
    return [round(time, 4).toFixed(), ...money];
  });
  return {
    caption: 'Year by year',
    columns: [
      { label: 'Year', unit: 'number' },
      { label: 'Opening', unit: 'money' },
      { label: 'Interest', unit: 'money' },
      { label: 'Closing', unit: 'money' },
    ],
    rows,
  };
}
