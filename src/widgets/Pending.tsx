import type { VNode } from 'preact';

/** Stands in for a part of a widget that is loaded on demand. */
export function Pending({ hasFailed }: { hasFailed: boolean }): VNode {
  return (
    <p class="widget-note">
      {hasFailed ? 'This part could not be loaded. Check your connection, then reload the page.' : 'Loading…'}
    </p>
  );
}
