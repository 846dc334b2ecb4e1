import {
  COST,
  type Departure,
  isMethod,
  lastDigitRoundings,
  methodsOf,
  roundingsAt,
  roundingsThroughout,
} from './departures.ts';
import type { Replay, ReplayStep } from './replay.ts';

/** Values that stand in for steps: the learner's own. */
export type Pins = ReadonlyMap<ReplayStep, number>;

/** What has to be worked to reach one step from the inputs and the pinned values. */
export interface Course {
  replay: Replay;
  target: ReplayStep;
  pins: Pins;
  /** In order, ending with the target. */
  steps: readonly ReplayStep[];
}

/** One way along a course, and where it ends. */
export interface Route {
  departures: readonly Departure[];
  cost: number;
  value: number;
}

/** In a problem of hundreds of steps, single departures are tried at this many from each end. */
const STEPS_AT_EACH_END = 16;
const MOST_COST = 66;

/** The steps that `target` draws on through `links`, looking no further back than a pinned one. */
export function stepsBehind(target: ReplayStep, pins: Pins, links: 'reads' | 'mayRead'): Set<ReplayStep> {
  const found = new Set(target[links]);
  for (const step of found) {
    if (!pins.has(step)) for (const earlier of step[links]) found.add(earlier);
  }
  return found;
}

export function courseTo(replay: Replay, target: ReplayStep, offered: Pins = new Map()): Course {
  const behind = [...stepsBehind(target, offered, 'mayRead')].sort((a, b) => a.index - b.index);
  const pins = new Map(
    behind.flatMap((step) => (offered.has(step) ? [[step, offered.get(step) ?? NaN]] : [])),
  );
  return { replay, target, pins, steps: [...behind.filter((step) => !pins.has(step)), target] };
}

function engage(departures: readonly Departure[], isOn: boolean): void {
  for (const departure of departures) {
    if (isMethod(departure)) departure.step.swapped = isOn ? departure.formula : undefined;
    else for (const site of departure.sites) site.adjust = isOn ? departure.adjust : undefined;
  }
}

/** Works a course with some departures. Afterwards each step and site holds its value on that route. */
export function follow({ replay, target, pins, steps }: Course, departures: readonly Departure[]): Route {
  for (const [step, value] of pins) step.value = value;
  engage(departures, true);
  for (const step of steps) {
    const { site } = step;
    site.seen = (step.swapped ?? step.formula)();
    step.value = site.adjust ? site.adjust(site.seen) : site.seen;
  }
  engage(departures, false);
  replay.effort += steps.length;
  return { departures, cost: departures.reduce((sum, { cost }) => sum + cost, 0), value: target.value };
}

function nearTheEnds(steps: readonly ReplayStep[]): ReplayStep[] {
  return steps.filter((_, index) => Math.min(index, steps.length - 1 - index) < STEPS_AT_EACH_END);
}

export function methodsAlong({ replay, steps }: Course): Departure[] {
  return nearTheEnds(steps).flatMap((step) => methodsOf(replay, step));
}

function roundingsAlong(course: Course, places: number): Departure[] {
  const { steps, target } = course;
  follow(course, []);
  const sites = new Set(nearTheEnds(steps).flatMap((step) => [...step.innerSites, step.site]));
  // A count is all in its last digit, where any rounding at all would explain being out by one.
  if (target.definition.unit === 'count') {
    return [...sites].filter(({ role }) => role === 'critical').flatMap(roundingsAt);
  }
  const isLookUp = target.site.role === 'critical';
  if (!isLookUp) sites.delete(target.site);
  return [
    ...[...sites].flatMap(roundingsAt),
    ...roundingsThroughout(steps.slice(0, -1)),
    ...(isLookUp ? [] : lastDigitRoundings(target, places)),
  ];
}

function clash(first: Departure, second: Departure): boolean {
  if (isMethod(first)) return isMethod(second) && first.step === second.step;
  return !isMethod(second) && first.sites.some((site) => second.sites.includes(site));
}

/** Every choice of one departure from each of some groups, where a group may be listed more than once. */
function* choices(
  groups: readonly (readonly Departure[])[],
  chosen: Departure[] = [],
  from = 0,
): Generator<Departure[]> {
  const [group, ...rest] = groups;
  if (!group) return yield chosen;
  for (const [index, departure] of group.entries()) {
    if (index < from || chosen.some((other) => clash(other, departure))) continue;
    yield* choices(rest, [...chosen, departure], rest[0] === group ? index + 1 : 0);
  }
}

/** Pairs and triples of departures, the cheapest first. */
function* combinations(departures: readonly Departure[]): Generator<Departure[]> {
  const costs = [...new Set(departures.map(({ cost }) => cost))];
  const groups = costs.map((cost) => ({ cost, members: departures.filter((other) => other.cost === cost) }));
  const total = (mix: typeof groups): number => mix.reduce((sum, { cost }) => sum + cost, 0);
  const mixes = groups.flatMap((first, start) =>
    groups
      .slice(start)
      .flatMap((second, offset) => [
        [first, second],
        ...groups.slice(start + offset).map((third) => [first, second, third]),
      ]),
  );
  for (const mix of mixes.filter((mix) => total(mix) <= MOST_COST).sort((a, b) => total(a) - total(b))) {
    yield* choices(mix.map(({ members }) => members));
  }
}

/** The routes to an answer of `places` decimals, with no departure, one, or several, until `effort` is spent. */
export function routesAlong(course: Course, places: number, effort: number): Route[] {
  const { replay } = course;
  const limit = replay.effort + effort;
  const direct = follow(course, []);
  const routes = [direct];
  const combinable: Departure[] = [];
  const outcomes = new Set<number>();

  for (const departure of [...methodsAlong(course), ...roundingsAlong(course, places)]) {
    if (replay.effort > limit) break;
    const route = follow(course, [departure]);
    routes.push(route);
    // A table value may matter only after a slip, which changes the value to look up.
    const isAlwaysKept =
      isMethod(departure) || departure.cost < COST.nearest || departure.sites[0] === course.target.site;
    const isTelling =
      Math.abs(route.value - direct.value) > 0.05 * 10 ** -places && !outcomes.has(route.value);
    if (isAlwaysKept || isTelling) combinable.push(departure);
    if (isTelling && !isAlwaysKept) outcomes.add(route.value);
  }
  for (const departures of replay.effort > limit ? [] : combinations(combinable)) {
    if (replay.effort > limit) break;
    routes.push(follow(course, departures));
  }
  return routes.filter(({ value }) => Number.isFinite(value));
}
