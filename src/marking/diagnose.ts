import { COST, type Departure, isMethod, type Method } from './departures.ts';
import { type Drift, driftOf } from './drift.ts';
import { type Course, follow, type Pins, type Route, routesAlong } from './routes.ts';

/** A typed number, as a search sees it. */
export interface Sought {
  value: number;
  places: number;
  digits: number;
}

/** A route that ends at the typed number. */
export interface Diagnosis {
  course: Course;
  route: Route;
  slips: Method[];
  drift: Drift;
  /** The route's cost, with a penalty if its rounding is not sensible. */
  cost: number;
  /** Where the route would end without its rounding. */
  unrounded: number;
}

/** One departure, or a table value with one rounding: few enough to be believed on sight. */
const PLAIN_COST = COST.otherTable + COST.nearest;
/** Two everyday departures. */
export const LIKELY_COST = COST.mistake + COST.nearest + 2;
const TOO_EARLY_PENALTY = 10;
const MOST_MATCHES = 12;

/**
 * Enough routes will reach any number. So a longer route is believed only if routes as simple as it take up no
 * more than `share` of the numbers that could be typed nearby: at least `reach` last digits on either side.
 */
const CROWDING = [
  { cost: LIKELY_COST, digits: 0, reach: 10, share: 0.3 },
  { cost: Infinity, digits: 4, reach: 50, share: 0.05 },
] as const;

export function slipsIn(departures: readonly Departure[]): Method[] {
  const slips = departures.filter(isMethod).filter(({ mistake }) => mistake);
  return slips.sort((a, b) => a.step.index - b.step.index);
}

function isBelievable(route: Route, unrounded: number, routes: readonly Route[], sought: Sought): boolean {
  if (route.cost <= PLAIN_COST) return true;
  const rule = CROWDING.find(({ cost }) => route.cost <= cost) ?? CROWDING[1];
  const inLastDigits = (value: number): number => Math.round((value - sought.value) * 10 ** sought.places);
  const reach = Math.max(rule.reach, Math.abs(inLastDigits(unrounded)));
  const taken = new Set(
    routes
      .filter(({ cost, value }) => cost <= route.cost && Math.abs(inLastDigits(value)) <= reach)
      .map(({ value }) => inLastDigits(value)),
  );
  return sought.digits >= rule.digits && taken.size <= rule.share * (2 * reach + 1);
}

/** The relative error of floats on the way to a step, judged from how near they come to its exact value. */
export function floatNoise(course: Course): number {
  const { exact } = course.target;
  const error = Math.abs((follow(course, []).value - exact) / exact);
  return Math.max(1e-13, error < 1 ? 4 * error : 0);
}

function endsAt({ value, departures }: Route, sought: Sought, noise: number): boolean {
  const halfDigit = 0.5 * 10 ** -sought.places;
  const miss = Math.abs(value - sought.value);
  if (miss > halfDigit + Math.abs(value) * Math.max(noise, 1e-9)) return false;
  // A slip can give a huge number, copied from a ten-digit display. Credit needs every digit to be certain.
  if (slipsIn(departures).length > 0) return true;
  const doubt = Math.abs(value) * noise;
  return doubt < halfDigit && miss <= halfDigit + doubt;
}

/** The simplest believable route along a course to the typed number, if there is one. */
export function diagnose(
  course: Course,
  sought: Sought,
  { noise, effort, unroundedPins }: { noise: number; effort: number; unroundedPins: Pins },
): Diagnosis | undefined {
  const direct = follow(course, []);
  const routes = endsAt(direct, sought, noise) ? [direct] : routesAlong(course, sought.places, effort);
  const matches = routes.filter((route) => endsAt(route, sought, noise)).sort((a, b) => a.cost - b.cost);

  let best: Diagnosis | undefined;
  for (const route of matches.slice(0, MOST_MATCHES)) {
    if (best && best.cost <= route.cost) break;
    const slips = slipsIn(route.departures);
    const drift = driftOf(course, route.departures, unroundedPins);
    const unrounded = follow({ ...course, pins: unroundedPins }, route.departures.filter(isMethod)).value;
    const cost = route.cost + (drift.isTooFar ? TOO_EARLY_PENALTY : 0);
    const isGuess = (slips.length > 0 && drift.isTooFar) || !isBelievable(route, unrounded, routes, sought);
    if (!isGuess && (!best || cost < best.cost)) best = { course, route, slips, drift, cost, unrounded };
  }
  return best;
}
