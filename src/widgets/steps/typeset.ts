import { escapeHtml } from '../../input/escape-html.ts';
import { sitePath } from '../site-path.ts';

/*
 * A formula's shape does not depend on its numbers. So KaTeX typesets each shape at build time with stand-in
 * numbers, and the browser swaps the real ones in. It fetches KaTeX itself only for a shape that was missed.
 */

const SLOT = /\\slot\{([^}]*)\}|(_\{)(\d+)(?=\})/g;
const FIRST_STAND_IN = 7_771_000;
const STAND_IN = /7771\d{3}/g;

const templates = new Map<string, string>();
const fetches = new Map<string, Promise<void>>();
let renderTex: ((tex: string) => string) | undefined;

/** Marks text in TeX as a number to swap in. */
export function slot(text: string): string {
  return String.raw`\slot{${text}}`;
}

export function shapeOf(tex: string): { shape: string; numbers: string[] } {
  const numbers: string[] = [];
  const shape = tex.replace(SLOT, (_, text?: string, opening?: string, subscript?: string) => {
    numbers.push(text ?? subscript ?? '');
    return `${opening ?? ''}${FIRST_STAND_IN + numbers.length - 1}`;
  });
  return { shape, numbers };
}

export async function loadKatex(): Promise<void> {
  ({ renderTex } = await import('./katex.ts'));
}

async function fetchTemplates(name: string): Promise<void> {
  const response = await fetch(sitePath(`/formulas/${name}.json`));
  const shapes = (await response.json()) as Record<string, string>;
  for (const [shape, html] of Object.entries(shapes)) templates.set(shape, html);
}

/** Gets ready to typeset the formulas of one calculation or explorer. */
export function loadFormulas(name: string): Promise<void> {
  if (import.meta.env.SSR) return loadKatex();
  const loading = fetches.get(name) ?? fetchTemplates(name).catch(loadKatex);
  fetches.set(name, loading);
  return loading;
}

/** A formula as HTML, or nothing until `loadKatex` has run if its shape is new. */
export function typeset(tex: string): string | undefined {
  const { shape, numbers } = shapeOf(tex);
  const template = templates.get(shape) ?? renderTex?.(shape);
  if (template === undefined) return undefined;
  templates.set(shape, template);
  return template.replace(STAND_IN, (standIn) => escapeHtml(numbers[Number(standIn) - FIRST_STAND_IN] ?? ''));
}

function textNodesIn(root: Node): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** For an element that shows a formula of this shape: a function that changes only its numbers. */
export function renumbering(element: HTMLElement, shape: string): (numbers: readonly string[]) => void {
  const blank = document.createElement('template');
  blank.innerHTML = templates.get(shape) ?? '';
  const shown = textNodesIn(element);
  const slots = textNodesIn(blank.content).flatMap(({ data }, index) => {
    const node = shown[index];
    return node && data.match(STAND_IN) ? [{ node, pattern: data }] : [];
  });
  return (numbers) => {
    for (const { node, pattern } of slots) {
      const text = pattern.replace(STAND_IN, (standIn) => numbers[Number(standIn) - FIRST_STAND_IN] ?? '');
      if (node.data !== text) node.data = text;
    }
  };
}
