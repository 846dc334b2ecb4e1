import katex from 'katex';

/** TeX as HTML with MathML beside it. Only the project's own TeX comes here, never a reader's text. */
export function renderTex(tex: string): string {
  return katex.renderToString(tex, {
    trust: ({ command }) => command === String.raw`\htmlClass`,
    strict: (code) => (code === 'htmlExtension' ? 'ignore' : 'error'),
  });
}
