import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  DEFAULT_OPTIONS,
  type EmbedOptions,
  readEmbedQuery,
  writeEmbedQuery,
} from '../../exports/embedding/options.ts';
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

  async function show(wanted: string, savedOptions: string | null = null): Promise<void> {
    latest.current = wanted;
    setName(wanted);
    const loaded = await loadSubject(wanted).catch(() => 'failed' as const);
    if (latest.current !== wanted) return;
    setSubject(loaded);
    if (loaded === 'failed' || savedOptions === null) return;
    const embeddable = { fields: loaded.declared.fields, isExplorer: loaded.isExplorer };
    setOptions((old) => {
      const saved = readEmbedQuery(embeddable, new URLSearchParams(savedOptions)).options;
      return { ...saved, seed: saved.seed || old.seed };
    });
  }

  function choose(wanted: string): void {
    updateQuery((query) => {
      for (const key of [...query.keys()]) if (key !== 'options') query.delete(key);
      query.set('widget', wanted);
    }, '');
    void show(wanted);
  }

  useLayoutEffect(() => {
    const address = new URL(sitePath('/'), location.href).href;
    setSite(address);
    onSite(address);
    const query = new URLSearchParams(location.search);
    void show(
      SUBJECT_NAMES.find((known) => known === query.get('widget')) ?? FIRST_WIDGET,
      query.get('options'),
    );
  }, []);

  function onOptions(chosen: EmbedOptions): void {
    setOptions(chosen);
    // As one parameter, since an option and an input may share a name.
    updateQuery((query) => query.set('options', writeEmbedQuery([], {}, chosen).toString()));
  }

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
        <Workbench key={name} {...{ id, subject, options, onOptions, site, typedSite, onSite }} />
      ) : (
        <Pending hasFailed={subject === 'failed'} />
      )}
    </div>
  );
}

export async function prepare(props: Props): Promise<VNode> {
  return <Builder {...props} first={await loadSubject(FIRST_WIDGET)} />;
}
