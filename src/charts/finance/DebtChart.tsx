import type { VNode } from 'preact';
import { fromCents, toCents } from '../../calculations/finance/repayments.ts';
import { round, Decimal } from '../../math/decimal.ts';
import type { ChartProps } from '../catalogue.ts';
import { SeriesChart } from '../kit/SeriesChart.tsx';

const MOST_POINTS = 60;
const MONTHLY = 12;

/** What is still owed, and the interest paid so far, over the life of a debt. */
export default function DebtChart({ worked: { calculation, values }, format }: ChartProps): VNode {
  const repayments = calculation.repayments?.(values) ?? [];
  const perYear = values.has('frequency') ? values.value('frequency').toNumber() : MONTHLY;
  const stride = Math.ceil(repayments.length / MOST_POINTS);
  const borrowed = toCents(values.value('principal'));

  const rows = [['0', fromCents(borrowed), fromCents(0n)]];
  let interestPaid = 0n;
  repayments.forEach(({ interest, balance }, index) => {
    interestPaid += interest;
    if ((index + 1) % stride !== 0 && index + 1 < repayments.length) return;
    rows.push([
      round(new Decimal(index + 1).div(perYear), 3).toFixed(),
      fromCents(balance),
      fromCents(interestPaid),
    ]);
  });

  const halfway = repayments.findIndex(({ balance }) => 2n * balance <= borrowed) + 1;
  const [first] = repayments;
  const share =
    first && first.interest > 0n
      ? format.percent(new Decimal(String(100n * first.interest)).div(String(first.payment)), 0)
      : undefined;
  const opening = share ? `Interest takes ${share} of the first payment, and half` : 'Half';
  return (
    <SeriesChart
      format={format}
      table={{
        caption: 'The debt over time',
        columns: [
          { label: 'Years', unit: 'number' },
          { label: 'Still owed', unit: 'money' },
          { label: 'Interest so far', unit: 'money' },
        ],
        rows,
      }}
      takeaway={`${opening} the debt is cleared by payment ${format.digits(String(halfway))} of ${format.digits(String(repayments.length))}.`}
      yTitle="Amount"
      yUnit="money"
      isAngular
      series={[
        { column: 'Still owed', tone: 'blue', style: 'stack' },
        { column: 'Interest so far', tone: 'orange', style: 'line' },
      ]}
    />
  );
}
