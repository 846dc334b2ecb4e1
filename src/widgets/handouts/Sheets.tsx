import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { type HandoutOptions, readHandoutOptions, textsFromQuery } from '../../exports/handouts/options.ts';
import type { Format } from '../../input/format.ts';
import { versionName } from '../../practice/problem-set.ts';
import type { Problem } from '../../practice/problem.ts';
import { solutionOf } from '../../practice/solution.ts';
import { stepsToAnswer } from '../../practice/support.ts';
import { questionText } from '../../practice/wording.ts';
import { useNumberStyle } from '../number-style/use-number-style.ts';
import { Pending } from '../Pending.tsx';
import { sitePath } from '../site-path.ts';
import { StepList } from '../steps/StepList.tsx';
import { loadKatex } from '../steps/typeset.ts';
import { useSets } from './use-sets.ts';

interface ItemProps {
  problem: Problem;
  format: Format;
}

function Question({ problem, format }: ItemProps): VNode {
  return (
    <li class="sheet-question">
      <p>{questionText(problem, format)}</p>
      <p class="sheet-blanks" style={{ '--steps': String(stepsToAnswer(problem).length) }}>
        {problem.asks.map(({ noun }) => (
          <span>{problem.asks.length > 1 ? noun : 'Answer'}</span>
        ))}
      </p>
    </li>
  );
}

function Answer({ problem, format }: ItemProps): VNode {
  const solution = solutionOf(problem, format);
  return (
    <li class="sheet-answer">
      <p>
        {questionText(problem, format)}{' '}
        <strong>{problem.asks.map(({ id }) => solution.context.show(id)).join(' to ')}</strong>
      </p>
      <StepList explanation={solution} />
    </li>
  );
}

/** Names the version at the foot of each of its pages. The caption is our own text, never a teacher's. */
const pageStyle = (version: number, caption: string): string =>
  `@page sheet-${version} { margin: 16mm; @bottom-right { content: '${caption}'; font: 9pt sans-serif; } }`;

function Versions({ options, isKey }: { options: HandoutOptions; isKey: boolean }): VNode {
  const format = useNumberStyle();
  const sets = useSets(options);
  // The name that a browser offers for the PDF.
  useEffect(() => void (document.title = isKey ? `${options.title} (key)` : options.title), []);
  if (typeof sets !== 'object') return <Pending hasFailed={sets === 'failed'} />;
  const Item = isKey ? Answer : Question;
  const caption = (version: number): string =>
    [isKey && 'Key', sets.length > 1 && `Version ${versionName(version)}`].filter(Boolean).join(' · ');
  return (
    <>
      {sets.map((problems, version) => (
        <article class="sheet" style={{ page: `sheet-${version}` }}>
          <style>{pageStyle(version, caption(version))}</style>
          <header>
            <h2>{options.title}</h2>
            <p>{caption(version)}</p>
          </header>
          {!isKey && (
            <p class="sheet-blanks sheet-name">
              <span>Name</span>
              <span>Date</span>
            </p>
          )}
          <ol>
            {problems.map((problem) => (
              <Item {...{ problem, format }} />
            ))}
          </ol>
        </article>
      ))}
    </>
  );
}

/** The worksheets or the key for the set in the page's address. */
function Sheets({ isKey }: { isKey: boolean }): VNode | null {
  const [search, setSearch] = useState<string>();
  useLayoutEffect(() => setSearch(location.search), []);
  if (search === undefined) return null;
  const read = readHandoutOptions(textsFromQuery(new URLSearchParams(search)));
  return (
    <>
      <div class="button-row needs-script">
        {read.ok && (
          <button type="button" class="button primary" onClick={() => print()}>
            Print or save as PDF
          </button>
        )}
        <a class="button quiet" href={sitePath(`/teach/handouts/${search}`)}>
          Change the set
        </a>
      </div>
      {read.ok ? (
        <Versions options={read.options} isKey={isKey} />
      ) : (
        read.errors.map(({ field, message }) => (
          <p class="caution">
            This link’s “{field}” cannot be used. {message}
          </p>
        ))
      )}
    </>
  );
}

export async function prepare({ isKey }: { isKey: boolean }): Promise<VNode> {
  // A key may hold every kind, and none of its formulas may be missing when it is printed.
  if (isKey) await loadKatex();
  return <Sheets isKey={isKey} />;
}
