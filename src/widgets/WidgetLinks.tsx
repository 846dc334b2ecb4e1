import type { VNode } from 'preact';
import { privateQuery } from '../input/query.ts';
import type { FormState } from './form/use-form.ts';
import { sitePath } from './site-path.ts';

interface Props {
  /** A kind or an explorer. */
  name: string;
  state: FormState;
  hasToolLink: boolean;
}

/** Links under a widget that carry its current numbers elsewhere. */
export function WidgetLinks({ name, state, hasToolLink }: Props): VNode {
  const { query, fragment } = privateQuery(state.fields, state.inputs);
  const numbers = query.toString() + (fragment && `#${fragment}`);
  return (
    <p class="widget-links">
      {hasToolLink && <a href={sitePath(`/tools/${name}/?${numbers}`)}>Open on its own page</a>}
      <a href={sitePath(`/teach/?widget=${name}&${numbers}`)}>Embed this</a>
    </p>
  );
}
