import { sitePath } from '../site-path.ts';

const MOST_PAGES = 12;
const MOST_SECTIONS = 2;
const LEAST_SHARE_MATCHED = 0.6;

export interface Hit {
  address: string;
  page: string;
  section: string;
  /** HTML from Pagefind: the site's own text, escaped, with the matches marked. */
  excerpt: string;
}

interface Section {
  url: string;
  title: string;
  excerpt: string;
  weighted_locations: { balanced_score: number }[];
}

interface Pagefind {
  search(
    term: string,
  ): Promise<{ results: { data(): Promise<{ meta: { title: string }; sub_results: Section[] }> }[] }>;
}

const scoreOf = (section: Section): number =>
  section.weighted_locations.reduce((total, { balanced_score }) => total + balanced_score, 0);

/** Finding nothing for "banana", Pagefind shortens it until even "B" matches. */
function isRealMatch({ excerpt }: Section, term: string): boolean {
  const stems = (term.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).map((word) =>
    word.slice(0, Math.ceil(word.length * LEAST_SHARE_MATCHED)),
  );
  const marked = [...excerpt.toLowerCase().matchAll(/<mark>(.*?)<\/mark>/g)].map(([, word = '']) => word);
  return stems.length === 0 || marked.some((word) => stems.some((stem) => word.includes(stem)));
}

/** The best sections of the best pages. Pagefind and its index load at the first search. */
export async function search(term: string): Promise<Hit[]> {
  const pagefind = (await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'))) as Pagefind;
  const { results } = await pagefind.search(term);
  const pages = await Promise.all(results.slice(0, MOST_PAGES).map((result) => result.data()));
  return pages.flatMap(({ meta, sub_results }) =>
    sub_results
      .filter((section) => isRealMatch(section, term))
      .toSorted((a, b) => scoreOf(b) - scoreOf(a))
      .slice(0, MOST_SECTIONS)
      .map(({ url, title, excerpt }) => ({ address: url, page: meta.title, section: title, excerpt })),
  );
}
