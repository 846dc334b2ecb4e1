import type { VNode } from 'preact';
import {
  type Embeddable,
  type EmbedOptions,
  MAX_TEXT_LENGTH,
  modesFor,
} from '../../exports/embedding/options.ts';
import type { Option } from '../../input/fields.ts';
import { SUPPORT_LABELS, SUPPORTS } from '../../practice/support.ts';
import { CURRENCIES, NUMBER_LOCALES, specimen } from '../number-style/choices.ts';

const MODE_LABELS: Record<EmbedOptions['mode'], string> = {
  steps: 'Worked steps',
  'step-through': 'One step at a time',
  check: 'Check my working',
  practice: 'A practice problem',
  present: 'Presentation, in large type',
};

const STUDENTS_OWN = { value: '', label: "The student's own" };

const MENUS = {
  support: SUPPORTS.map((value) => ({ value, label: SUPPORT_LABELS[value] })),
  chart: [
    { value: 'on', label: 'Shown' },
    { value: 'off', label: 'Hidden' },
  ],
  theme: [
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
    { ...STUDENTS_OWN, value: 'auto' },
  ],
  locale: [STUDENTS_OWN, ...NUMBER_LOCALES.map((value) => ({ value, label: specimen(value) }))],
  currency: [
    STUDENTS_OWN,
    ...CURRENCIES.map((value) => ({ value, label: value })),
    { value: 'none', label: 'No sign' },
  ],
};

interface Props extends Embeddable {
  id: string;
  options: EmbedOptions;
  change: (change: Partial<EmbedOptions>) => void;
}

function Locks({ fields, options: { locked }, change }: Props): VNode {
  const toggle = (name: string, isLocked: boolean): void =>
    change({ locked: isLocked ? [...locked, name] : locked.filter((other) => other !== name) });
  return (
    <fieldset class="locks">
      <legend>Fields that students cannot change</legend>
      <div class="segmented">
        {fields.map(({ name, label }) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={locked.includes(name)}
              onChange={(event) => toggle(name, event.currentTarget.checked)}
            />
            <span class="visually-hidden">Lock </span>
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** The controls for an embed's options. */
export function OptionFields(props: Props): VNode {
  const { id, fields, isExplorer, options, change } = props;
  const row = (name: Exclude<keyof EmbedOptions, 'locked'>, label: string, menu?: Option[]): VNode => {
    const control = {
      id: `${id}-option-${name}`,
      name,
      value: options[name],
      onInput: (event: { currentTarget: { value: string } }): void =>
        change({ [name]: event.currentTarget.value }),
    };
    return (
      <div class="field" key={name}>
        <label for={control.id}>{label}</label>
        {menu ? (
          <select {...control}>
            {menu.map(({ value, label }) => (
              <option value={value}>{label}</option>
            ))}
          </select>
        ) : (
          <input type="text" maxLength={MAX_TEXT_LENGTH} {...control} />
        )}
      </div>
    );
  };
  const modes = modesFor(props).map((value) => ({
    value,
    label: isExplorer && value === 'steps' ? 'Explore' : MODE_LABELS[value],
  }));
  const isPractice = options.mode === 'practice';
  const hasMoney = fields.some((field) => 'unit' in field && field.unit === 'money');
  return (
    <div class="fields">
      {row('mode', 'What students see', modes)}
      {isPractice && row('seed', 'Seed (one seed is one problem)')}
      {isPractice && row('support', 'What students fill in at first', MENUS.support)}
      {row('title', 'Title (optional)')}
      {!isExplorer && !isPractice && row('chart', 'Chart', MENUS.chart)}
      {row('theme', 'Theme', MENUS.theme)}
      {row('locale', 'Number format', MENUS.locale)}
      {hasMoney && row('currency', 'Currency', MENUS.currency)}
      {!isPractice && <Locks {...props} />}
    </div>
  );
}
