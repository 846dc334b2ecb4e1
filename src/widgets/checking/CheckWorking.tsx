import type { VNode } from 'preact';
import type { Explanation } from '../../calculations/explain.ts';
import type { Format } from '../../input/format.ts';

export function CheckWorking({
  explanation,
}: {
  explanation?: Explanation | undefined;
  format: Format;
  id: string;
}): VNode {
  return <p>{explanation?.worked.calculation.title}</p>;
}
