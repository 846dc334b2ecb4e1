import { escapeHtml } from '../../input/escape-html.ts';
import { XML_HEADER } from '../zip.ts';

/** Finished XML. Being no string, it cannot be confused with text that has yet to be escaped. */
export interface Xml {
  markup: string;
}

export function element(
  name: string,
  attributes: Readonly<Record<string, string>> = {},
  content: string | readonly Xml[] = [],
): Xml {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeHtml(value)}"`);
  const tag = name + written.join('');
  if (content.length === 0) return { markup: `<${tag}/>` };
  const inside =
    typeof content === 'string'
      ? escapeHtml(content)
      : `\n${content.map(({ markup }) => `${markup}\n`).join('')}`;
  return { markup: `<${tag}>${inside}</${name}>` };
}

/** An element without attributes. */
export function plain(name: string, content: string | readonly Xml[]): Xml {
  return element(name, {}, content);
}

export function xmlFile(root: Xml): string {
  return `${XML_HEADER}${root.markup}\n`;
}
