import type { VNode } from 'preact';
import { loadCalculation } from '../../calculations/catalogue.ts';
import { loadChart } from '../../charts/catalogue.ts';
import type { Inputs } from '../../input/read-inputs.ts';
import { loadFormulas } from '../steps/typeset.ts';
import { WidgetLinks } from '../WidgetLinks.tsx';
import { Calculator, type CalculatorProps, type Mode } from './Calculator.tsx';

/** Loads a calculation with its formulas and, if wanted, its chart. */
export async function loadCalculator(
  kind: string,
  hasChart: boolean,
): Promise<Pick<CalculatorProps, 'calculation' | 'Chart'>> {
  const formulas = loadFormulas(kind);
  const calculation = await loadCalculation(kind);
  const { chart } = calculation;
  const [Chart] = await Promise.all([hasChart && chart ? loadChart(chart) : undefined, formulas]);
  return { calculation, Chart };
}

interface Props {
  id: string;
  kind: string;
  inputs?: Inputs;
  mode?: Mode;
  hasChart?: boolean;
  isTool?: boolean;
}

export async function prepare(props: Props): Promise<VNode> {
  const { id, kind, inputs = {}, mode = 'steps', hasChart = true, isTool = false } = props;
  return (
    <Calculator
      {...await loadCalculator(kind, hasChart)}
      {...{ id, inputs, mode, isTool }}
      footer={(state) => <WidgetLinks name={kind} state={state} hasToolLink={!isTool} />}
    />
  );
}
