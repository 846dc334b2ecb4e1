import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { loadKatex, typeset } from './typeset.ts';

/** Typesets TeX from `line-tex.ts`. `loadFormulas` or `loadKatex` should have run first. */
export function Formula({ tex }: { tex: string }): VNode {
  const [, setKatexLoaded] = useState(false);
  const html = typeset(tex);
  useEffect(() => {
    if (html === undefined) void loadKatex().then(() => setKatexLoaded(true));
  }, [html]);
  return <span class="formula" dangerouslySetInnerHTML={{ __html: html ?? '…' }} />;
}
