import type { VNode } from 'preact';

export interface Reading {
  name: string;
  label: string;
  text: string;
}

/** An explorer's main figures in large type. */
export function Readings({ id, readings }: { id: string; readings: readonly Reading[] }): VNode {
  return (
    <div class="headline readings">
      {readings.map(({ name, label, text }) => (
        <p key={name}>
          <label for={`${id}-${name}-reading`}>{label}</label>
          <output id={`${id}-${name}-reading`} name={name} aria-live="off">
            {text}
          </output>
        </p>
      ))}
    </div>
  );
}
