import { type Decimal, round } from '../../math/decimal.ts';
import type { Repayment, Table } from '../model.ts';
import { moneyColumns } from './columns.ts';

export function toCents(money: Decimal): bigint {
  return BigInt(round(money, 2).toFixed(2).replace('.', ''));
}

export function fromCents(cents: bigint): string {
  const digits = String(cents < 0n ? -cents : cents).padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

export function totalOf(repayments: readonly Repayment[], part: 'payment' | 'interest'): bigint {
  return repayments.reduce((total, row) => total + row[part], 0n);
}

/** `period` heads the first column: "No." or "Month". */
export function repaymentTable(period: string, repayments: readonly Repayment[]): Table {
  return {
    caption: 'Repayment schedule',
    columns: [
      { id: 'period', label: period, unit: 'count' },
      ...moneyColumns({ paid: 'Paid', interest: 'Interest', principal: 'Principal', owed: 'Still owed' }),
    ],
    rows: repayments.map(({ payment, interest, balance }, index) => [
      String(index + 1),
      ...[payment, interest, payment - interest, balance].map(fromCents),
    ]),
  };
}
