import { COST, type Departure, isSwap, type Rounding } from './departures.ts';
import { cutOff, magnitude, nearest, roundedUp } from './floats.ts';
import type { ReplayStep, Site, Trace } from './replay.ts';

const MOST_DIGITS = 10;
/** The rows of a short t table, and of a long one. */
const TABLES = [
  [30, 40, 50, 60, 80, 100, 120, 1000],
  [30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 200, 300, 400, 500, 1000],
];
/** 0.2 may stand for 0.198, but not for 0.185. */
const MOST_CHANGE_TO_ONE_DIGIT = 0.05;
const MOST_CHOSEN_AMONG = 5;

function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

function rounding(
  sites: readonly Site[],
  style: 'nearest' | 'cut' | 'up',
  places: number,
  cost: number,
): Rounding {
  const round = { nearest, cut: cutOff, up: roundedUp }[style];
  // Nobody carries on from a number that they have rounded away altogether.
  return { cost, style, sites, places, adjust: (value) => value && (round(value, places) || NaN) };
}

/** A table of areas leaves 2.5758 between the entries 2.57 and 2.58. Books take either, or 2.575. */
function tableValues(site: Site): Rounding[] {
  const table = (places: number, cost: number, read: (value: number) => number, reach = 1): Rounding => ({
    cost,
    style: 'table',
    sites: [site],
    places,
    adjust: (value) => (Math.abs(read(value) - value) < reach ? read(value) : NaN),
  });
  const fartherEntry = (value: number): number =>
    nearest(value, 2) > value ? cutOff(value, 2) : roundedUp(value, 2);
  return [
    table(2, COST.table, (value) => nearest(value, 2)),
    table(3, COST.table, (value) => nearest(value, 3)),
    table(2, COST.otherTable, fartherEntry, 0.007),
    table(3, COST.otherTable, (value) => cutOff(value, 2) + 0.005, 0.001),
    ...range(4, 6).map((places) => rounding([site], 'nearest', places, COST.nearest)),
    { ...rounding([site], 'nearest', 1, COST.nearest), isCoarse: true },
  ];
}

/** Past 30 degrees of freedom a printed table skips rows, and a learner takes the one before or the nearest. */
function tableRows(site: Site): Rounding[] {
  const lookUps = TABLES.flatMap((rows) => {
    const before = (df: number): number => rows.findLast((row) => row <= df) ?? NaN;
    const after = (df: number): number => rows.find((row) => row - df < df - before(df) && row > df) ?? NaN;
    return [before, after];
  });
  return lookUps.map((adjust) => ({
    cost: COST.unusual,
    style: 'row',
    sites: [site],
    places: 0,
    adjust,
  }));
}

/** A step that only restates an input, or counts something, has nothing to round. */
function isRoundable({ holds, step }: Site): boolean {
  return holds !== 'step' || (!step.restates && step.unit !== 'count');
}

/** Sites that a learner rounds alike: those of one family, or one alone. */
export function familiesOf(sites: readonly Site[]): Site[][] {
  const families = new Map<unknown, Site[]>();
  for (const site of sites) {
    const key = (site.holds === 'step' && site.step.family) || site;
    families.set(key, [...(families.get(key) ?? []), site]);
  }
  return [...families.values()];
}

/** The ways in which the numbers that reached a family of sites in a trace might be written down. */
export function roundingsAt(family: readonly Site[], trace: Trace): Rounding[] {
  const [site] = family;
  if (site?.holds === 'critical') return tableValues(site);
  if (site?.holds === 'df') return tableRows(site);
  const values = family.map(({ index }) => trace.seen[index] ?? NaN);
  if (!site || !isRoundable(site) || !values.every(Number.isFinite)) return [];
  const firstDigit = Math.max(...values.map((value) => -magnitude(value)));
  const isMoney = site.holds === 'step' && site.step.unit === 'money';
  const choices = isMoney ? [0, 2] : range(Math.max(0, firstDigit), firstDigit + MOST_DIGITS - 1);
  return choices.flatMap((places) => {
    const digits = places - firstDigit + 1;
    const isUsual = places >= 2 || digits >= 3;
    if (site.holds === 'part' || site.holds === 'factor') {
      return places >= 2 && digits >= 3 ? [rounding(family, 'nearest', places, COST.unusual)] : [];
    }
    const rounded = rounding(family, 'nearest', places, isUsual ? COST.nearest : COST.unusual);
    const isFarOff = values.some(
      (value) => Math.abs(rounded.adjust(value) / value - 1) > MOST_CHANGE_TO_ONE_DIGIT,
    );
    if (digits === 1 && (places === 0 || isFarOff)) return [{ ...rounded, isCoarse: true }];
    return isUsual ? [rounded, rounding(family, 'cut', places, COST.cut)] : [rounded];
  });
}

/** Whether rounding to `places` changes a value, yet leaves it at least two digits. */
function isRoundedAt(value: number, places: number): boolean {
  return magnitude(value) + places >= 1 && Math.abs(nearest(value, places) / value - 1) > 1e-12;
}

/** Every choice of two or more among a few families. Among many there would be so many choices that they explained anything. */
function someOf(sites: readonly Site[]): Site[][] {
  const families = familiesOf(sites);
  if (families.length > MOST_CHOSEN_AMONG) return [];
  const choices = families.reduce<Site[][]>(
    (sets, family) => sets.flatMap((set) => [set, [...set, ...family]]),
    [[]],
  );
  return choices.filter((choice) => familiesOf(choice).length > 1);
}

/** The habit of rounding several numbers alike. `steps` ends with the step answered, whose own digits are as typed. */
export function habitsAlong(steps: readonly ReplayStep[], { seen }: Trace): Rounding[] {
  const results = steps
    .slice(0, -1)
    .map(({ site }) => site)
    .filter((site) => site.holds === 'step' && isRoundable(site));
  const money = results.filter(({ step }) => step.unit === 'money');
  const inner = steps.flatMap(({ innerSites }) => innerSites).filter(({ holds }) => holds === 'part');
  const bases = inner.filter(({ op }) => op === 'add');
  const parts = inner.filter(({ op }) => op !== 'add');
  const logarithms = parts.filter(({ op }) => op === 'ln');
  const partsNoun = logarithms.length === parts.length ? 'logarithm' : 'power or root';

  const habit = (each: string | undefined, sites: readonly Site[], places: number, unit = 1): Rounding => ({
    cost: COST.habit,
    style: 'habit',
    each,
    sites,
    places,
    adjust: (value) => nearest(value / unit, places) * unit || NaN,
  });
  const toDigits = (digits: number): Rounding => ({
    ...habit('step', results, digits),
    style: 'digits',
    adjust: (value) => nearest(value, digits - 1 - magnitude(value)),
  });
  return [
    habit('sum of money', money, 2),
    ...range(2, 8).flatMap((places) => [
      habit('step', results, places),
      ...someOf(results.filter(({ index }) => isRoundedAt(seen[index] ?? NaN, places))).map((sites) => ({
        ...habit(undefined, sites, places),
        cost: COST.habit + familiesOf(sites).length - 1,
      })),
      habit('base', bases, places),
      { ...habit(partsNoun, parts, places), cost: places > 3 ? COST.habit : COST.unusual },
      // A ratio of logarithms is the same in any base, and many learners press log, not ln.
      {
        ...habit('base-10 logarithm', logarithms, places, Math.LN10),
        cost: places > 3 ? COST.habit : COST.unusual,
      },
    ]),
    ...range(3, 6).map(toDigits),
  ].filter(({ sites }) => sites.length > 1);
}

/** An answer's own last digit may be cut off. Money may be rounded up too, as lenders do, and a bound outwards. */
export function lastDigitRoundings({ site, definition, exact }: ReplayStep, places: number): Rounding[] {
  const isOuter = definition.role === (exact > 0 ? 'upper' : 'lower');
  const styles = definition.unit === 'money' || isOuter ? (['cut', 'up'] as const) : (['cut'] as const);
  return styles.map((style) => rounding([site], style, places, COST.cut));
}

/** A table has only so many digits, and money has only cents: nobody is told off for either. */
export function roundsEarly(departure: Departure, target: ReplayStep): boolean {
  if (isSwap(departure) || departure.style === 'table' || departure.style === 'row') return false;
  return departure.sites.some(
    (site) =>
      site !== target.site &&
      site.holds !== 'critical' &&
      !(site.holds === 'step' && site.step.unit === 'money' && departure.places === 2),
  );
}
