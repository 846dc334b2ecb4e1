import { combinations } from './combinations.ts';
import { COST, type Departure, isMethod, methodsOf, type Rounding } from './departures.ts';
import type { Replay, ReplayStep } from './replay.ts';
import { habitsAlong, lastDigitRoundings, roundingsAt } from './roundings.ts';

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
  // A typed 1.740 is an entry of three decimals, and only at a stretch 1.74 with a zero added.
  const unpadded = (rounding: Rounding): Rounding =>
    rounding.sites[0] === target.site && rounding.places < places
      ? { ...rounding, cost: rounding.cost + COST.table }
      : rounding;
  return [
    ...[...sites].flatMap(roundingsAt).map(unpadded),
    ...habitsAlong(steps),
    ...(isLookUp ? [] : lastDigitRoundings(target, places)),
  ];
}

/**
 * The routes to an answer of `places` decimals, with no departure, one, or several, until `effort` is spent.
 * Several are not tried if a route with at most one `isEnough`.
 */
export function routesAlong(
  course: Course,
  places: number,
  effort: number,
  isEnough?: (route: Route) => boolean,
): Route[] {
  const { replay, target } = course;
  const limit = replay.effort + effort;
  const direct = follow(course, []);
  const routes = [direct];
  const singles = new Map<Departure, number>();

  for (const departure of [...methodsAlong(course), ...roundingsAlong(course, places)]) {
    if (replay.effort > limit) break;
    const route = follow(course, [departure]);
    routes.push(route);
    singles.set(departure, (route.value - direct.value) * 10 ** places);
  }
  const isDone = replay.effort > limit || (isEnough && routes.some(isEnough));
  for (const departures of isDone ? [] : combinations(singles, target)) {
    if (replay.effort > limit) break;
    routes.push(follow(course, departures));
  }
  return routes.filter(({ value }) => Number.isFinite(value));
}
