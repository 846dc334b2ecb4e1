import type { VNode } from 'preact';
import type { Inputs } from '../../input/read-inputs.ts';
import { Announcer } from '../Announcer.tsx';
import { FieldRow } from '../form/FieldRow.tsx';
import { NoResult } from '../form/NoResult.tsx';
import { useForm } from '../form/use-form.ts';
import { useNumberStyle } from '../number-style/use-number-style.ts';
import type { CalculatorProps } from './Calculator.tsx';
import { loadCalculator } from './prepare.tsx';
import { useExplanation } from './use-explanation.ts';

interface Props {
  id: string;
  kind: string;
  inputs: Inputs;
  /** The fields that can be changed. */
  sweeps: readonly string[];
}

/** A calculation cut down to a few fields, its result and its chart. */
function Teaser(props: Props & Pick<CalculatorProps, 'calculation' | 'Chart'>): VNode {
  const { id, calculation, Chart, inputs, sweeps } = props;
  const format = useNumberStyle();
  const state = useForm(calculation, inputs, format);
  const { errors, explanation, news } = useExplanation(calculation, state, format);
  return (
    <div class="teaser">
      <div class="fields">
        {state.fields
          .filter(({ name }) => sweeps.includes(name))
          .map((field) => (
            <FieldRow
              {...{ id, field, state, format }}
              error={errors.find((error) => error.field === field.name)?.message}
              isLocked={false}
            />
          ))}
      </div>
      {explanation ? (
        <>
          <p class="teaser-result">{explanation.conclusion}</p>
          {Chart && <Chart worked={explanation.worked} format={format} />}
        </>
      ) : (
        <NoResult state={state} errors={errors} />
      )}
      <Announcer message={news} />
    </div>
  );
}

export async function prepare(props: Props): Promise<VNode> {
  return <Teaser {...props} {...await loadCalculator(props.kind, true)} />;
}
