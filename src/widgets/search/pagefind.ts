import { sitePath } from '../site-path.ts';

const MOST_PAGES = 12;
const MOST_SECTIONS = 2;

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

/** The best sections of the best pages. Pagefind and its index load at the first search. */
export async function search(term: string): Promise<Hit[]> {
  const pagefind = (await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'))) as Pagefind;
  const { results } = await pagefind.search(term);
  const pages = await Promise.all(results.slice(0, MOST_PAGES).map((result) => result.data()));
  return pages.flatMap(({ meta, sub_results }) =>
    sub_results
      .toSorted((a, b) => scoreOf(b) - scoreOf(a))
      .slice(0, MOST_SECTIONS)
      .map(({ url, title, excerpt }) => ({ address: url, page: meta.title, section: title, excerpt })),
  );
}
