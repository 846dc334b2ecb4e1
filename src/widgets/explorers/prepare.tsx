import type { VNode } from 'preact';
import type { Inputs } from '../../input/read-inputs.ts';
import { loadFormulas } from '../steps/typeset.ts';
import { WidgetLinks } from '../WidgetLinks.tsx';
import { loadExplorer } from './catalogue.ts';
import { ExplorerFrame } from './ExplorerFrame.tsx';

interface Props {
  id: string;
  name: string;
  inputs?: Inputs;
  isTool?: boolean;
}

export async function prepare({ id, name, inputs = {}, isTool = false }: Props): Promise<VNode> {
  const [explorer] = await Promise.all([loadExplorer(name), loadFormulas(name)]);
  return (
    <ExplorerFrame
      {...{ id, explorer, inputs, isTool }}
      footer={(state) => <WidgetLinks name={name} state={state} hasToolLink={!isTool} />}
    />
  );
}
