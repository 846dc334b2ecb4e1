// A unit that is written after each value, as in "5 kg, 6 kg".
import { measureNamed } from '../../input/measures.ts';
import { DataFault, quoted, ROWS_SAMPLED } from '../table.ts';
import { blank } from './marks.ts';

/** The units of mass, length, time, volume, temperature, speed and energy. */
const QUANTITIES = [
  'mg|g|kg|grams?|oz|ounces?|lbs?|pounds?',
  'mm|cm|m|km|in|inch(?:es)?|ft|feet|met(?:re|er)s?|miles?',
  'ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days?|weeks?|months?|yrs?|years?',
  'm[lL]|[lL]|lit(?:re|er)s?',
  '° ?[CF]?',
  'm/s|km/h|mph',
  'k?cal|kJ',
];
const afterValue = (units: string): RegExp =>
  new RegExp(String.raw`(?<=(?<![\p{L}\d])\d{1,30}) ?(?:${units})(?![\p{L}\d/²³]| \p{Ll}{4})(?:\.$)?`, 'gmu');
const WITH_UNIT = QUANTITIES.map(afterValue);
const WITH_ANY = afterValue(QUANTITIES.join('|'));

/** "hr" and "hours" are one unit, but "m" and "ms" are not. */
const unitOf = (written: string): unknown =>
  measureNamed(written.replace(/[ .]/g, '')) ?? written.replace(/ |(?<=\w\w)e?s?\.?$|\.$/g, '').toLowerCase();

const inTwoUnits = (one: string, other: string): DataFault =>
  new DataFault(
    `These values are in different units, ${quoted(one.trim())} and ${quoted(other.trim())}. Write them all in one unit.`,
  );

function refuseMixedMoney(sample: readonly string[]): void {
  const values = sample.join(' ').split(/,? /);
  const [large, small] = [/^[£$€][\d.]+$/, /^\d\d?[pc¢]$/].map((form) =>
    values.filter((value) => form.test(value)),
  );
  if (large?.[0] && small?.[0] && large.length + small.length === values.length)
    throw inTwoUnits(large[0], small[0]);
}

/**
 * Refuses values in different units. If `isWanted`, takes off a unit that every line has, from the first that has it.
 * Columns stay in line.
 */
export function withoutUnits(lines: string[], isWanted = false): { lines: string[]; notes: string[] } {
  const sample = lines.slice(0, ROWS_SAMPLED).flatMap((line) => (/\d/.test(line) ? line.slice(0, 2000) : []));
  refuseMixedMoney(sample);
  if (!sample.some((line) => line.search(WITH_ANY) >= 0)) return { lines, notes: [] };
  const text = sample.join('\n');
  const haveAllUnits = text.match(WITH_ANY)?.length === text.match(/\d+(?:[.,]\d+)*/g)?.length;
  const notes: string[] = [];
  let bare = lines;
  for (const pattern of WITH_UNIT) {
    const written = (isWanted ? lines.join('\n') : text).match(pattern) ?? [];
    const [unit = ''] = written;
    const other = [...new Set(written)].find((one) => unitOf(one) !== unitOf(unit));
    if (other && haveAllUnits) throw inTwoUnits(unit, other);
    const has = sample.map((line) => line.search(pattern) >= 0);
    if (!isWanted || other || written.length < 2 || has.includes(false, has.indexOf(true))) continue;
    bare = bare.map((line) => line.replace(pattern, /\S {2}/.test(line) ? blank : () => ''));
    notes.push(`The unit ${quoted(unit.trim())} was taken off each value.`);
  }
  return { lines: bare, notes };
}
