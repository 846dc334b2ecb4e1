import type { VNode } from 'preact';
import type { SampleField } from '../../input/fields.ts';
import type { ControlProps } from '../form/control-props.ts';

export function DataField({ entry, isLocked, attributes, enter }: ControlProps<SampleField>): VNode {
  return (
    <textarea
      {...attributes}
      rows={4}
      value={entry.text}
      readOnly={isLocked}
      onInput={(event) => enter({ text: event.currentTarget.value })}
    />
  );
}
