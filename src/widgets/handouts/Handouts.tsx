import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Fold } from '../../charts/kit/Fold.tsx';
import { type HandoutOptions, readHandoutOptions, textsFromQuery } from '../../exports/handouts/options.ts';
import type { Format } from '../../input/format.ts';
import { questionText } from '../../practice/wording.ts';
import { updateQuery } from '../form/use-address.ts';
import { useNumberStyle } from '../number-style/use-number-style.ts';
import { Pending } from '../Pending.tsx';
import { sitePath } from '../site-path.ts';
import type { FileType } from './files.ts';
import { type KindGroup, SetFields } from './SetFields.tsx';
import { useSets } from './use-sets.ts';

interface Props {
  id: string;
  groups: readonly KindGroup[];
}

const FILES: readonly { type: FileType; heading: string; name: string; about: string }[] = [
  {
    type: 'moodle',
    heading: 'Moodle quiz',
    name: 'Moodle XML',
    about:
      'Numerical questions, with feedback for each known slip. In Moodle: Question bank, Import, Moodle XML format.',
  },
  {
    type: 'qti',
    heading: 'Canvas quiz',
    name: 'QTI zip',
    about:
      'A practice quiz with worked solutions. In Canvas: Settings, Import Course Content, QTI .zip file.',
  },
  {
    type: 'scorm',
    heading: 'SCORM or offline',
    name: 'SCORM zip',
    about:
      'This site’s hints and marking, with a score for the gradebook. Its index.html also works alone, with no network.',
  },
];

const FIX_FIRST = 'Put right the fields marked above first.';
const FAILED = 'That could not be made. Check your connection, then reload the page.';

function Preview({ options, format }: { options: HandoutOptions; format: Format }): VNode {
  const sets = useSets({ ...options, versions: 1 });
  if (typeof sets !== 'object') return <Pending hasFailed={sets === 'failed'} />;
  return (
    <ol class="set-preview">
      {sets[0]?.map((problem) => (
        <li>
          {questionText(problem, format)}{' '}
          <a
            href={sitePath(
              `/practice/${problem.worked.calculation.kind}/?${new URLSearchParams({ seed: problem.seed }).toString()}`,
            )}
          >
            Try it
          </a>
        </li>
      ))}
    </ol>
  );
}

function Handouts({ id, groups }: Props): VNode {
  const format = useNumberStyle();
  const [texts, setTexts] = useState(textsFromQuery(new URLSearchParams()));
  const [status, setStatus] = useState('');
  const read = readHandoutOptions(texts);
  useLayoutEffect(() => setTexts(textsFromQuery(new URLSearchParams(location.search))), []);
  useEffect(() => {
    updateQuery((query) => Object.entries(texts).forEach(([name, text]) => query.set(name, text)));
    setStatus(read.ok ? '' : FIX_FIRST);
  }, [texts]);

  async function save({ type, name }: (typeof FILES)[number]): Promise<void> {
    if (!read.ok) return;
    setStatus(`Making the ${name}…`);
    try {
      const { saveHandout } = await import('./files.ts');
      await saveHandout(type, read.options, format);
      setStatus(`The ${name} is in your downloads.`);
    } catch {
      setStatus(FAILED);
    }
  }

  const sheetLink = (page: string, label: string): VNode => (
    <a
      class="button"
      role="link"
      aria-disabled={!read.ok}
      href={
        read.ok ? sitePath(`/teach/handouts/${page}/?${new URLSearchParams(texts).toString()}`) : undefined
      }
    >
      {label}
    </a>
  );
  return (
    <div class="handouts needs-script">
      <SetFields
        {...{ id, groups, texts, format }}
        errors={read.ok ? [] : read.errors}
        onChange={(change) => setTexts((old) => ({ ...old, ...change }))}
      />
      <Fold summary="Preview the problems">
        {() => (read.ok ? <Preview options={read.options} format={format} /> : <p>{FIX_FIRST}</p>)}
      </Fold>
      <section>
        <h2>3. Take it away</h2>
        <div class="handout-cards">
          <div>
            <h3>On paper</h3>
            <p>
              Worksheets in several versions, and a separate key of worked solutions, to print or save as PDF.
            </p>
            <div class="button-row">
              {sheetLink('worksheet', 'Worksheets')}
              {sheetLink('key', 'Key')}
            </div>
          </div>
          {FILES.map((file) => (
            <div>
              <h3>{file.heading}</h3>
              <p>{file.about}</p>
              <button type="button" class="button" aria-disabled={!read.ok} onClick={() => void save(file)}>
                Download {file.name}
              </button>
            </div>
          ))}
        </div>
        <p class="handout-status" role="status">
          {status}
        </p>
      </section>
    </div>
  );
}

export function prepare(props: Props): Promise<VNode> {
  return Promise.resolve(<Handouts {...props} />);
}
