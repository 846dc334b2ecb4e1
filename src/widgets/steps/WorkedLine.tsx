import type { VNode } from 'preact';
import type { Line } from '../../calculations/explain.ts';
import type { Worked } from '../../calculations/work.ts';
import type { Format } from '../../input/format.ts';
import { Formula } from './Formula.tsx';
import { lineTex } from './line-tex.ts';
import { useScrollByKeyboard } from './use-scroll-by-keyboard.ts';

interface Props {
  line: Line;
  worked: Worked;
  format: Format;
  /** Makes the result the widget's `<output>` for this step. */
  isOutput?: boolean;
}

/** Formula, numbers and result, each a piece of its own so that a long line breaks at its equals signs. */
export function WorkedLine({ line, worked, format, isOutput }: Props): VNode {
  const box = useScrollByKeyboard();
  const { step } = line;
  const { formula, numbers } = lineTex(line, worked, format);
  const result = format.withUnit(step.rounded, step.unit);
  return (
    <div class="worked-line" ref={box}>
      <Formula tex={formula} />
      {numbers && (
        <span>
          <span class="relation">{line.hasExactOperands ? '=' : '≈'}</span> <Formula tex={numbers} />
        </span>
      )}
      <span>
        <span class="relation">{step.exact ? '=' : '≈'}</span>{' '}
        {isOutput ? (
          <output class="result" name={step.id} aria-label={step.label} aria-live="off">
            {result}
          </output>
        ) : (
          <span class="result">{result}</span>
        )}
      </span>
    </div>
  );
}
