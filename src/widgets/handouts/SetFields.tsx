import type { VNode } from 'preact';
import type { HandoutTexts } from '../../exports/handouts/options.ts';
import type { FieldError } from '../../input/fields.ts';
import type { Format } from '../../input/format.ts';
import { PLAIN_TEXT } from '../form/control-props.ts';
import { NumberStyleFields } from '../number-style/NumberStyleFields.tsx';

/** The kinds of one track. */
export interface KindGroup {
  track: string;
  title: string;
  kinds: readonly { kind: string; title: string }[];
}

interface Props {
  id: string;
  groups: readonly KindGroup[];
  texts: HandoutTexts;
  errors: readonly FieldError[];
  format: Format;
  onChange: (change: Partial<HandoutTexts>) => void;
}

const TEXT_FIELDS = [
  { name: 'title', label: 'Title', hint: '' },
  { name: 'count', label: 'Number of problems', hint: '' },
  { name: 'seed', label: 'Seed', hint: 'Any word or number. Change it for new problems.' },
  { name: 'versions', label: 'Worksheet versions', hint: 'The same stories, with other numbers.' },
] as const;

/** The controls that choose a set of problems. */
export function SetFields({ id, groups, texts, errors, format, onChange }: Props): VNode {
  const errorOf = (name: string): string | undefined => errors.find(({ field }) => field === name)?.message;
  const message = (name: string, hint = ''): VNode => (
    <div id={`${id}-${name}-message`} class="field-message">
      {hint && <p>{hint}</p>}
      {errorOf(name) && <p class="field-error">{errorOf(name)}</p>}
    </div>
  );

  const chosen = texts.kinds.split(',');
  function choose(kind: string, isChosen: boolean): void {
    const all = groups.flatMap(({ kinds }) => kinds.map(({ kind }) => kind));
    onChange({
      kinds: all.filter((other) => (other === kind ? isChosen : chosen.includes(other))).join(','),
    });
  }

  return (
    <>
      <section>
        <h2>1. Choose the kinds</h2>
        {groups.map(({ track, title, kinds }) => (
          <fieldset class="kind-choices" data-track={track} aria-describedby={`${id}-kinds-message`}>
            <legend class="kicker">{title}</legend>
            {kinds.map(({ kind, title }) => (
              <label>
                <input
                  type="checkbox"
                  name="kinds"
                  value={kind}
                  checked={chosen.includes(kind)}
                  onChange={(event) => choose(kind, event.currentTarget.checked)}
                />
                {title}
              </label>
            ))}
          </fieldset>
        ))}
        {message('kinds')}
      </section>
      <section>
        <h2>2. Shape the set</h2>
        <div class="fields">
          {TEXT_FIELDS.map(({ name, label, hint }) => (
            <div class="field">
              <label for={`${id}-${name}`}>{label}</label>
              <input
                {...PLAIN_TEXT}
                id={`${id}-${name}`}
                name={name}
                value={texts[name]}
                aria-describedby={`${id}-${name}-message`}
                aria-invalid={!!errorOf(name)}
                onInput={(event) => onChange({ [name]: event.currentTarget.value })}
              />
              {message(name, hint)}
            </div>
          ))}
          <NumberStyleFields {...{ id, format }} hasMoney />
        </div>
      </section>
    </>
  );
}
