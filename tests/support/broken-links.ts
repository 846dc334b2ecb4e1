import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';

const ORIGIN = 'http://site.invalid';

function* attributesIn(node) {
  yield* node.attrs ?? [];
  for (const child of node.childNodes ?? []) yield* attributesIn(child);
}

function readPage(text) {
  const attributes = [...attributesIn(parse(text, { scriptingEnabled: false }))];
  const valuesOf = (...names) =>
    attributes.filter(({ name }) => names.includes(name)).map(({ value }) => value);
  return { links: valuesOf('href', 'src'), ids: new Set(['', 'top', ...valuesOf('id')]) };
}

function readStylesheet(text) {
  return {
    links: [...text.matchAll(/url\(["']?([^"')]+)/g)]
      .map(([, link]) => link)
      .filter((link) => !link.startsWith('#')),
  };
}

/** Checks every link, anchor, script, image and font within a built site. Links to other sites are not followed. */
export function brokenLinks(folder) {
  const { base } = JSON.parse(readFileSync(join(folder, 'build.json'), 'utf8'));
  const files = new Map();
  for (const name of globSync('**/*', { cwd: folder })) {
    const path = join(folder, name);
    if (!statSync(path).isFile()) continue;
    const read = name.endsWith('.html') ? readPage : name.endsWith('.css') ? readStylesheet : undefined;
    files.set(base + name.replaceAll('\\', '/'), read?.(readFileSync(path, 'utf8')) ?? { links: [] });
  }

  function faultIn(link, from) {
    const url = URL.parse(link, ORIGIN + from);
    if (!url) return 'is not an address';
    if (url.origin !== ORIGIN) return undefined;
    const path = decodeURIComponent(url.pathname);
    if (!path.startsWith(base)) return `leaves ${base}`;
    const target = files.get(path.replace(/\/$/, '/index.html'));
    if (!target) return files.has(`${path}/index.html`) ? 'lacks its last slash' : 'leads nowhere';
    // A fragment such as #data=1+2 carries a widget's data, and names no anchor.
    if (url.hash.includes('=')) return undefined;
    return target.ids?.has(decodeURIComponent(url.hash.slice(1))) === false
      ? 'has no such anchor'
      : undefined;
  }

  const links = [...files].flatMap(([from, file]) =>
    [...new Set(file.links)].map((link) => ({ from, link })),
  );
  const broken = links.map(({ from, link }) => ({ from, link, fault: faultIn(link, from) }));
  return { checked: links.length, broken: broken.filter(({ fault }) => fault) };
}
