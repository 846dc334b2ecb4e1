import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { loadKatex, renumbering, shapeOf, typeset } from './typeset.ts';

/** Keeps its elements for as long as it lives: new ones would all have to be styled and laid out afresh. */
function OneShape({ tex, html }: { tex: string; html: string }): VNode {
  const element = useRef<HTMLSpanElement>(null);
  const renumber = useRef<(numbers: readonly string[]) => void>();
  const firstTex = useRef(tex).current;
  useLayoutEffect(() => {
    if (!element.current || (tex === firstTex && !renumber.current)) return;
    const { shape, numbers } = shapeOf(tex);
    renumber.current ??= renumbering(element.current, shape);
    renumber.current(numbers);
  }, [tex]);
  return <span class="formula" ref={element} dangerouslySetInnerHTML={{ __html: html }} />;
}

/** Typesets TeX from `line-tex.ts`. `loadFormulas` or `loadKatex` should have run first. */
export function Formula({ tex }: { tex: string }): VNode {
  const [isKatexLoaded, setKatexLoaded] = useState(false);
  const { shape } = shapeOf(tex);
  const html = useMemo(() => typeset(tex), [shape, isKatexLoaded]);
  useEffect(() => {
    if (html === undefined) void loadKatex().then(() => setKatexLoaded(true));
  }, [html]);
  return html === undefined ? <span class="formula">…</span> : <OneShape key={html} tex={tex} html={html} />;
}
