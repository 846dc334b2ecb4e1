import { say } from '../calculations/context.ts';
import type { Context, StepDefinition } from '../calculations/model.ts';
import type { Format } from '../input/format.ts';
import { joinedWithAnd } from '../input/prose.ts';
import { Decimal, round } from '../math/decimal.ts';
import type { Attempt } from './closeness.ts';
import { type Departure, isSwap, type Rounding } from './departures.ts';
import type { Finding } from './own-working.ts';
import { NUMBER_WORDS, placesInWords } from './precision.ts';
import { hasEarlyRounding } from './preference.ts';
import { type Mark, ROUNDED_TOO_EARLY } from './verdicts.ts';

const ROUND_LAST = 'Keep every digit in your calculator, and round only at the end.';

/** Completes "This comes from …". */
function describeRounding(
  { style, each, sites, places, adjust }: Rounding,
  { route }: Finding,
  format: Format,
): string {
  const [site] = sites;
  if (!Number.isInteger(places)) return 'leaving out the last part period';
  if (style === 'digits') return `rounding each ${each} to ${NUMBER_WORDS[places]} significant digits`;
  if (each || !site) return `rounding each ${each} to ${placesInWords(places)}`;
  const up = site.step.role === 'lower' ? 'rounded outwards to' : 'rounded up to';
  const verb = style === 'cut' ? 'cut off at' : style === 'up' ? up : 'rounded to';
  if (sites.length > 1) {
    return `${joinedWithAnd(sites.map(({ noun }) => `the ${noun}`))} ${verb} ${placesInWords(places)}`;
  }
  const unit = site.holds === 'step' ? site.step.unit : 'number';
  const written = format.withUnit(
    new Decimal(adjust(route.trace.seen[site.index] ?? NaN)).toFixed(Math.max(0, places)),
    unit,
  );
  if (style === 'table') return `the table value ${written}`;
  if (style === 'row') return `the table's row for ${written} degrees of freedom`;
  return `the ${site.noun} ${verb} ${placesInWords(places)} (${written})`;
}

function describe(departure: Departure, finding: Finding, context: Context): string[] {
  if (!isSwap(departure)) return [describeRounding(departure, finding, context.format)];
  return departure.route ? [say(departure.route, context)] : [];
}

function slipMark(
  { slips, course, route }: Finding,
  shown: string,
  context: Context,
): Omit<Mark, 'step'> | undefined {
  const [first] = slips;
  if (!first?.mistake) return undefined;
  const nouns = joinedWithAnd(slips.map(({ step }) => `the ${step.definition.noun}`));
  const opening =
    first.step === course.target
      ? `${shown} is not ${nouns}.`
      : `${shown} points to ${slips.length > 1 ? 'slips' : 'a slip'} in ${nouns}.`;
  // A count follows from the learner's own figure, which a table value may have moved past the next whole number.
  const show = (id: string): string => {
    const step = course.steps.find(({ definition }) => definition.id === id);
    const value = route.trace.values[step?.index ?? -1];
    const isOwn =
      step && value && first.step.definition.unit === 'count' && step.definition.unit === 'number';
    const isMoved = isOwn && step !== first.step && Math.floor(value) !== Math.floor(step.exact);
    return isMoved ? context.format.digits(value.toFixed(2)) : context.show(id);
  };
  const feedback = slips.flatMap(({ mistake }) =>
    mistake ? [say(mistake.feedback, { ...context, show })] : [],
  );
  return {
    verdict: 'mistake',
    mistake: first.mistake.id,
    slipStep: first.step.definition.id,
    message: [opening, ...feedback].join(' '),
  };
}

/** The step at which rounding began. */
function firstRounded({ route, from, course }: Finding): StepDefinition {
  const rounded = route.departures.flatMap((departure) => (isSwap(departure) ? [] : departure.sites));
  return from[0]?.step.definition ?? rounded[0]?.step ?? course.target.definition;
}

/** How far rounding on the way has moved an answer, in its own unit. */
function costOfRounding(
  { unrounded }: Finding,
  { step, answer, exact, usual }: Attempt,
  format: Format,
): string {
  const places = Math.max(usual, Math.ceil(answer.places));
  const gap = round(answer.value, places)
    .minus(round(Number.isFinite(unrounded) ? new Decimal(unrounded) : exact, places))
    .abs();
  const { unit } = step.definition;
  const digits = unit === 'money' ? gap.toFixed(places) : gap.toFixed();
  return unit === 'percent' ? `${format.digits(digits)} percentage points` : format.withUnit(digits, unit);
}

/** The verdict that a route earns, and the route in words. */
export function markOfFinding(finding: Finding, attempt: Attempt, context: Context): Omit<Mark, 'step'> {
  const { shown } = attempt.answer;
  const slip = slipMark(finding, shown, context);
  if (slip) return slip;

  const { course, route, from, drift } = finding;
  const astray = from.filter(({ isAstray }) => isAstray);
  const causes = joinedWithAnd([
    ...(astray.length > 0 && !drift.isTooFar ? astray : from).map(
      (own) => `your ${own.step.definition.noun} of ${own.shown}`,
    ),
    ...route.departures.flatMap((departure) => describe(departure, finding, context)),
  ]);

  const tooEarly = (fault: string): Omit<Mark, 'step'> => ({
    verdict: 'mistake',
    mistake: ROUNDED_TOO_EARLY,
    slipStep: firstRounded(finding).id,
    message: `${shown} seems to come from ${causes}. The method is right, but that rounding ${fault}. ${ROUND_LAST}`,
  });
  const moved = (): string => `moves the answer by ${costOfRounding(finding, attempt, context.format)}`;

  if (drift.isTooFar) {
    const percent = (): string =>
      context.format.percent(new Decimal(drift.share * 100).toSignificantDigits(2));
    const effect = drift.share > 0 && drift.share < 10 ? `, and moves the ${drift.noun} by ${percent()}` : '';
    return tooEarly(`is too rough${effect}`);
  }
  if (finding.isAgainstStrict) return tooEarly(moved());
  if (finding.isDoubtful && astray.length === 0) {
    const message = `${shown} may come from ${causes}, but so few digits cannot show that. Type your steps too, or work it again without rounding on the way.`;
    return { verdict: 'imprecise', message };
  }
  if (astray.length > 0) {
    const message = `This step is done right: ${shown} follows from ${causes}. Put the earlier step right, then work this one again.`;
    return { verdict: 'follow-through', message };
  }
  const exact = context.show(course.target.definition.id);
  const comparison = exact === shown ? '' : ` Our working gives ${exact}.`;
  const message = hasEarlyRounding(finding)
    ? `${shown} comes from ${causes}. That earns credit, but it ${moved()}.${comparison} ${ROUND_LAST}`
    : `${shown} comes from ${causes || 'rounding'}, which is fine.${comparison}`;
  return { verdict: 'rounded', message };
}
