import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  summary: string;
  /** Called only while the fold is open, so that a closed one costs nothing on an edit. */
  children: () => ComponentChildren;
  /** Puts the content into the built page too, for readers without script. */
  isPrerendered?: boolean;
}

export function Fold({ summary, children, isPrerendered }: Props): VNode {
  const [isDrawn, setDrawn] = useState(!!isPrerendered);
  const details = useRef<HTMLDetailsElement>(null);
  const follow = (): void => setDrawn(!!details.current?.open);
  useLayoutEffect(follow, []);
  return (
    <details class={isPrerendered ? 'fold' : 'fold needs-script'} ref={details} onToggle={follow}>
      <summary>{summary}</summary>
      {isDrawn && children()}
    </details>
  );
}
