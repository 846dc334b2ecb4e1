import type { VNode } from 'preact';
import type { Worked } from '../../calculations/work.ts';
import type { Format } from '../../input/format.ts';

export function TakeAway({ worked }: { worked: Worked; format: Format; id: string }): VNode {
  return <p>{worked.calculation.title}</p>;
}
