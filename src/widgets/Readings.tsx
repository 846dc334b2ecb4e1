import type { VNode } from 'preact';

interface Reading {
  name: string;
  label: string;
  text: string;
}

/** A widget's main figures in large type. */
export function Readings({ id, readings }: { id: string; readings: readonly Reading[] }): VNode {
  return (
    <div class="headline">
      {readings.map(({ name, label, text }) => (
        <p key={name}>
          <label for={`${id}-${name}-answer`}>{label}</label>
          <output id={`${id}-${name}-answer`} name={name} aria-live="off">
            {text}
          </output>
        </p>
      ))}
    </div>
  );
}
