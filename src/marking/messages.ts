import { say } from '../calculations/context.ts';
import type { Context, StepDefinition } from '../calculations/model.ts';
import type { Format } from '../input/format.ts';
import { Decimal } from '../math/decimal.ts';
import { type Departure, isMethod, type Rounding } from './departures.ts';
import type { Finding } from './own-working.ts';
import { NUMBER_WORDS, placesInWords } from './precision.ts';
import type { Answer } from './read-answer.ts';
import { follow } from './routes.ts';
import { type Mark, ROUNDED_TOO_EARLY } from './verdicts.ts';

const LIST = new Intl.ListFormat('en-GB');

/** Completes "This comes from …". The sites must hold their values on the route. */
function describeRounding({ style, each, sites, places, adjust }: Rounding, format: Format): string {
  const [site] = sites;
  if (style === 'digits') return `rounding each ${each} to ${NUMBER_WORDS[places]} significant digits`;
  if (style === 'habit' && !each) {
    return `${LIST.format(sites.map(({ noun }) => `the ${noun}`))} rounded to ${placesInWords(places)}`;
  }
  if (style === 'habit' || !site) return `rounding each ${each} to ${placesInWords(places)}`;
  const unit = site.role === 'step' ? site.step.unit : 'number';
  const written = format.withUnit(new Decimal(adjust(site.seen)).toFixed(Math.max(0, places)), unit);
  if (style === 'table') return `the table value ${written}`;
  if (style === 'row') return `the table's row for ${written} degrees of freedom`;
  const verb = { nearest: 'rounded to', cut: 'cut off at', up: 'rounded up to' }[style];
  return `the ${site.noun} ${verb} ${placesInWords(places)} (${written})`;
}

function describe(departure: Departure, context: Context): string[] {
  if (!isMethod(departure)) return [describeRounding(departure, context.format)];
  return departure.route ? [say(departure.route, context)] : [];
}

function slipMark(
  { slips, course }: Finding,
  shown: string,
  context: Context,
): Omit<Mark, 'step'> | undefined {
  const [first] = slips;
  if (!first?.mistake) return undefined;
  const nouns = LIST.format(slips.map(({ step }) => `the ${step.definition.noun}`));
  const opening =
    first.step === course.target
      ? `${shown} is not ${nouns}.`
      : `${shown} points to ${slips.length > 1 ? 'slips' : 'a slip'} in ${nouns}.`;
  const feedback = slips.flatMap(({ mistake }) => (mistake ? [say(mistake.feedback, context)] : []));
  return {
    verdict: 'mistake',
    mistake: first.mistake.id,
    slipStep: first.step.definition.id,
    message: [opening, ...feedback].join(' '),
  };
}

/** The step at which rounding began. */
function firstRounded({ route, from, course }: Finding): StepDefinition {
  const rounded = route.departures.flatMap((departure) => (isMethod(departure) ? [] : departure.sites));
  return from[0]?.step.definition ?? rounded[0]?.step ?? course.target.definition;
}

/** The verdict that a route earns, and the route in words. */
export function markOfFinding(finding: Finding, { shown }: Answer, context: Context): Omit<Mark, 'step'> {
  const slip = slipMark(finding, shown, context);
  if (slip) return slip;

  const { course, route, from, drift } = finding;
  const astray = from.filter(({ isAstray }) => isAstray);
  follow(course, route.departures);
  const causes = LIST.format([
    ...(astray.length > 0 && !drift.isTooFar ? astray : from).map(
      (own) => `your ${own.step.definition.noun} of ${own.shown}`,
    ),
    ...route.departures.flatMap((departure) => describe(departure, context)),
  ]);

  if (drift.isTooFar) {
    const percent = context.format.percent(new Decimal(drift.share * 100).toSignificantDigits(2));
    const effect = drift.share > 0 && drift.share < 10 ? `, and moves the ${drift.noun} by ${percent}` : '';
    return {
      verdict: 'mistake',
      mistake: ROUNDED_TOO_EARLY,
      slipStep: firstRounded(finding).id,
      message: `${shown} seems to come from ${causes}. The method is right, but that rounding is too rough${effect}. Keep every digit in your calculator, and round only at the end.`,
    };
  }
  if (astray.length > 0) {
    const message = `This step is done right: ${shown} follows from ${causes}. Put the earlier step right, then work this one again.`;
    return { verdict: 'follow-through', message };
  }
  const exact = context.show(course.target.definition.id);
  const comparison = exact === shown ? '' : ` Our working gives ${exact}.`;
  return {
    verdict: 'rounded',
    message: `${shown} comes from ${causes || 'rounding'}, which is fine.${comparison}`,
  };
}
