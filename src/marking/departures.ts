import type { Mistake, Sentence } from '../calculations/model.ts';
import { cutOff, magnitude, nearest, roundedUp } from './floats.ts';
import type { Formula, Replay, ReplayStep, Site } from './replay.ts';

/** A step worked another way: by a known slip, or by another right method. */
export interface Method {
  cost: number;
  step: ReplayStep;
  formula: Formula;
  mistake?: Mistake;
  route?: Sentence;
}

/** A number written down with fewer digits. `adjust` gives NaN where the rounding does not apply. */
export interface Rounding {
  cost: number;
  style: 'table' | 'row' | 'nearest' | 'cut' | 'up' | 'places-throughout' | 'digits-throughout';
  sites: readonly Site[];
  places: number;
  adjust(value: number): number;
  /** Too rough to earn credit, however little it happens to matter. */
  isCoarse?: boolean;
}

/** One way of leaving the exact working. */
export type Departure = Method | Rounding;

/** How far-fetched each departure is. The simplest explanation is the one whose costs add up to least. */
export const COST = {
  accepted: 5,
  table: 15,
  otherTable: 16,
  nearest: 20,
  mistake: 25,
  inner: 26,
  throughout: 27,
  cut: 30,
} as const;

const MOST_DIGITS = 10;
const TABLE_ROWS = [30, 40, 50, 60, 80, 100, 120, 1000];

export const isMethod = (departure: Departure): departure is Method => 'formula' in departure;

function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

export function methodsOf(replay: Replay, step: ReplayStep): Method[] {
  const { accepted = [], mistakes = [] } = step.definition;
  return [
    ...accepted.map(({ expression, route }) => ({ cost: COST.accepted, route, expression })),
    ...mistakes.map((mistake) => ({ cost: COST.mistake, mistake, expression: mistake.expression })),
  ].map(({ expression, ...method }) => ({ ...method, step, formula: replay.compile(expression) }));
}

function rounding(site: Site, style: 'nearest' | 'cut' | 'up', places: number, cost: number): Rounding {
  const round = { nearest, cut: cutOff, up: roundedUp }[style];
  // Nobody carries on from a number that they have rounded away altogether.
  return { cost, style, sites: [site], places, adjust: (value) => round(value, places) || NaN };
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
    ...range(4, 6).map((places) => rounding(site, 'nearest', places, COST.nearest)),
    { ...rounding(site, 'nearest', 1, COST.nearest), isCoarse: true },
  ];
}

/** Past 30 degrees of freedom a printed table skips rows, and a learner takes the one before or the nearest. */
function tableRows(site: Site): Rounding[] {
  const before = (df: number): number => TABLE_ROWS.findLast((row) => row <= df) ?? NaN;
  const after = (df: number): number =>
    TABLE_ROWS.find((row) => row - df < df - before(df) && row > df) ?? NaN;
  return [before, after].map((adjust) => ({
    cost: COST.inner,
    style: 'row',
    sites: [site],
    places: 0,
    adjust,
  }));
}

/** A step that only restates an input, or counts something, has nothing to round. */
function isRoundable({ role, step }: Site): boolean {
  return role !== 'step' || (!step.restates && step.unit !== 'count');
}

/** The ways in which the number last seen at a site might be written down. */
export function roundingsAt(site: Site): Rounding[] {
  if (site.role === 'critical') return tableValues(site);
  if (site.role === 'df') return tableRows(site);
  if (!isRoundable(site) || !Number.isFinite(site.seen)) return [];
  const firstDigit = -magnitude(site.seen);
  const isMoney = site.role === 'step' && site.step.unit === 'money';
  const choices = isMoney ? [0, 2] : range(Math.max(0, firstDigit), firstDigit + MOST_DIGITS - 1);
  return choices.flatMap((places) => {
    const isCoarse = places === 0 && firstDigit >= 0;
    const rounded = rounding(site, 'nearest', places, site.role === 'part' ? COST.inner : COST.nearest);
    return isCoarse ? [{ ...rounded, isCoarse }] : [rounded, rounding(site, 'cut', places, COST.cut)];
  });
}

/** The habit of rounding every step alike, or every sum of money to the cent. */
export function roundingsThroughout(steps: readonly ReplayStep[]): Rounding[] {
  const sites = steps.map(({ site }) => site).filter((site) => site.role === 'step' && isRoundable(site));
  const money = sites.filter(({ step }) => step.unit === 'money');
  const cost = COST.throughout;
  const toPlaces = (sites: readonly Site[], places: number): Rounding => ({
    cost,
    style: 'places-throughout',
    sites,
    places,
    adjust: (value) => nearest(value, places) || NaN,
  });
  const toDigits = (digits: number): Rounding => ({
    cost,
    style: 'digits-throughout',
    sites,
    places: digits,
    adjust: (value) => nearest(value, digits - 1 - magnitude(value)),
  });
  return [
    toPlaces(money, 2),
    ...range(2, 8).map((places) => toPlaces(sites, places)),
    ...range(3, 6).map(toDigits),
  ].filter((habit) => habit.sites.length > 1);
}

/** An answer's own last digit may be cut off. Money may be rounded up too, as lenders do. */
export function lastDigitRoundings({ site, definition }: ReplayStep, places: number): Rounding[] {
  const styles = definition.unit === 'money' ? (['cut', 'up'] as const) : (['cut'] as const);
  return styles.map((style) => rounding(site, style, places, COST.cut));
}
