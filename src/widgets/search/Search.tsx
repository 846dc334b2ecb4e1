import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { updateQuery } from '../form/use-address.ts';
import { type Hit, search } from './pagefind.ts';

const PAUSE_MS = 200;

function summaryOf(term: string, hits: Hit[] | 'failed'): string {
  if (hits === 'failed')
    return 'The search could not be loaded. Check your connection, then reload the page.';
  return `${hits.length || 'No'} ${hits.length === 1 ? 'result' : 'results'} for “${term}”.`;
}

function Search({ id }: { id: string }): VNode {
  const [text, setText] = useState('');
  const [found, setFound] = useState<{ term: string; hits: Hit[] | 'failed' }>();
  const term = text.trim();

  useLayoutEffect(() => setText(new URLSearchParams(location.search).get('q') ?? ''), []);
  useEffect(() => {
    if (!term) return undefined;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      updateQuery((query) => query.set('q', term));
      const hits = await search(term).catch(() => 'failed' as const);
      if (isCurrent) setFound({ term, hits });
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [term]);

  const shown = term ? found : undefined;
  return (
    <div role="search">
      <div class="field">
        <label for={`${id}-q`}>Search the lessons and the glossary</label>
        <input
          type="search"
          id={`${id}-q`}
          name="q"
          maxLength={100}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </div>
      <p class="widget-note" role="status">
        {shown && summaryOf(shown.term, shown.hits)}
      </p>
      <ul class="link-list">
        {Array.isArray(shown?.hits) &&
          shown.hits.map(({ address, page, section, excerpt }) => (
            <li key={address}>
              <a href={address}>{section === page ? page : `${page}: ${section}`}</a>
              <p dangerouslySetInnerHTML={{ __html: excerpt }} />
            </li>
          ))}
      </ul>
    </div>
  );
}

export function prepare(props: { id: string }): Promise<VNode> {
  return Promise.resolve(<Search {...props} />);
}
