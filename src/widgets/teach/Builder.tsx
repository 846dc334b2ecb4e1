import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { DEFAULT_OPTIONS, type EmbedOptions } from '../../exports/embedding/options.ts';
import type { Option } from '../../input/fields.ts';
import { updateQuery } from '../form/use-address.ts';
import { Pending } from '../Pending.tsx';
import { sitePath } from '../site-path.ts';
import { loadSubject, type Subject, SUBJECT_NAMES } from '../subject.ts';
import { Workbench } from './Workbench.tsx';

const FIRST_WIDGET = 'compound';

interface Props {
  id: string;
  groups: readonly { label: string; widgets: readonly Option[] }[];
}

function Builder({ id, groups, first }: Props & { first: Subject }): VNode {
  const [name, setName] = useState(first.name);
  const [subject, setSubject] = useState<Subject | 'failed'>(first);
  // Course pages are nearly all light, whatever the student's device prefers.
  const [options, setOptions] = useState<EmbedOptions>({ ...DEFAULT_OPTIONS, theme: 'light', seed: '1' });
  const [site, setSite] = useState<string>();
  const [typedSite, onSite] = useState('');
  const latest = useRef(name);

  async function show(wanted: string): Promise<void> {
    latest.current = wanted;
    setName(wanted);
    const loaded = await loadSubject(wanted).catch(() => 'failed' as const);
    if (latest.current === wanted) setSubject(loaded);
  }

  function choose(wanted: string): void {
    updateQuery((query) => {
      for (const key of [...query.keys()]) query.delete(key);
      query.set('widget', wanted);
    }, '');
    void show(wanted);
  }

  useLayoutEffect(() => {
    const address = new URL(sitePath('/'), location.href).href;
    setSite(address);
    onSite(address);
    const linked = new URLSearchParams(location.search).get('widget') ?? '';
    if (SUBJECT_NAMES.includes(linked)) void show(linked);
  }, []);

  const change = (part: Partial<EmbedOptions>): void => setOptions((old) => ({ ...old, ...part }));
  return (
    <div class="builder">
      <section>
        <h2>
          <label for={`${id}-widget`}>1. Choose a widget</label>
        </h2>
        <select
          id={`${id}-widget`}
          name="widget"
          value={name}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          {groups.map(({ label, widgets }) => (
            <optgroup label={label}>
              {widgets.map(({ value, label }) => (
                <option value={value}>{label}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </section>
      {subject !== 'failed' && subject.name === name ? (
        <Workbench key={name} {...{ id, subject, options, change, site, typedSite, onSite }} />
      ) : (
        <Pending hasFailed={subject === 'failed'} />
      )}
    </div>
  );
}

export async function prepare(props: Props): Promise<VNode> {
  return <Builder {...props} first={await loadSubject(FIRST_WIDGET)} />;
}
