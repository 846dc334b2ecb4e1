import type { VNode } from 'preact';
import type { Format } from '../../input/format.ts';
import { CURRENCIES, NUMBER_LOCALES, specimen } from './choices.ts';
import { rememberNumberStyle } from './use-number-style.ts';

interface Props {
  id: string;
  format: Format;
  hasMoney: boolean;
}

/** The menus for number format and currency. */
export function NumberStyleFields({ id, format, hasMoney }: Props): VNode {
  const { locale, currency } = format;
  const locales = NUMBER_LOCALES.map((tag) => (specimen(tag) === specimen(locale) ? locale : tag));
  return (
    <>
      <div class="field">
        <label for={`${id}-locale`}>Number format</label>
        <select
          id={`${id}-locale`}
          name="locale"
          value={locale}
          onChange={(event) => rememberNumberStyle({ locale: event.currentTarget.value, currency })}
        >
          {[...new Set([...locales, locale])].map((tag) => (
            <option value={tag}>{specimen(tag)}</option>
          ))}
        </select>
      </div>
      {hasMoney && (
        <div class="field">
          <label for={`${id}-currency`}>Currency</label>
          <select
            id={`${id}-currency`}
            name="currency"
            value={currency}
            onChange={(event) => rememberNumberStyle({ locale, currency: event.currentTarget.value })}
          >
            {[...new Set([...CURRENCIES, currency, ''])].map((code) => (
              <option value={code}>{code || 'No sign'}</option>
            ))}
          </select>
        </div>
      )}
    </>
  );
}
