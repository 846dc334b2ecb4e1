import type { StepDefinition } from '../calculations/model.ts';
import type { Worked } from '../calculations/work.ts';
import type { Format } from '../input/format.ts';
import { readInterval, type TypedInterval } from '../input/read-interval.ts';
import type { Quantity } from '../input/read-quantity.ts';
import { doubtAbout } from './doubts.ts';
import {
  type Answer,
  answerFrom,
  expectedFor,
  likeliest,
  mirrored,
  missOf,
  readAnswer,
  type Readings,
} from './read-answer.ts';
import { OF_AN_INTERVAL, type Wording, wordingsOf } from './wordings.ts';

/** What was typed for each step, by its id. `interval` may hold both bounds in one text. */
export type Answers = Readonly<Record<string, string | number | undefined>>;

export const INTERVAL = 'interval';

export function boundsIn({ steps }: Worked): StepDefinition[] {
  return steps.filter(({ role }) => role === 'lower' || role === 'upper');
}

/** The margin of "3.9 kg ± 40 g" in kilograms. */
function inUnitOf({ measure }: Quantity, margin: Quantity): Quantity {
  if (!measure || measure.sizes !== margin.measure?.sizes) return margin;
  const { size } = margin.measure;
  const places = margin.places === undefined ? undefined : margin.places + Math.log10(measure.size / size);
  return { ...margin, value: margin.value.times(size).div(measure.size), places };
}

function mirrorOf(interval: TypedInterval): TypedInterval {
  if ('centre' in interval) return { ...interval, centre: mirrored(interval.centre) };
  const { lower, upper } = interval;
  return { ...(upper && { lower: mirrored(upper) }), ...(lower && { upper: mirrored(lower) }) };
}

function boundOf(
  interval: TypedInterval,
  step: StepDefinition,
  worked: Worked,
  format: Format,
): Answer | string {
  const convert = (quantity: Quantity): Answer => answerFrom(quantity, step, worked, format);
  if (!('centre' in interval)) {
    const end = step.role === 'lower' ? interval.lower : interval.upper;
    return end ? (doubtAbout(end, step, worked) ?? convert(end)) : `That does not give the ${step.noun}.`;
  }

  // Each part takes the centre's reading of a % sign: the margin alone is near no bound.
  const centre = convert(interval.centre);
  const { value, places, isPercent, power } = inUnitOf(interval.centre, interval.margin);
  const centreShift = centre.value.isZero() ? 0 : centre.value.e - interval.centre.value.e;
  const shift = isPercent && !interval.centre.isPercent ? -2 : isPercent || power > 0 ? centreShift : 0;
  const margin = value.abs().times(`1e${shift}`);
  const marginPlaces = places === undefined ? undefined : places - shift;
  const bound = convert({
    ...interval.centre,
    value: centre.value.plus(step.role === 'lower' ? margin.neg() : margin),
    places:
      marginPlaces === undefined || centre.isWorkedOut ? marginPlaces : Math.max(centre.places, marginPlaces),
    isPercent: false,
    power: 0,
  });
  const parts = { centre, margin: { ...bound, value: margin, places: marginPlaces ?? bound.places } };
  const measure = interval.centre.measure ?? interval.margin.measure;
  return doubtAbout({ ...interval.centre, value: bound.value, measure }, step, worked) ?? { ...bound, parts };
}

function readBounds(typed: unknown, worked: Worked, format: Format): Readings {
  const bounds = boundsIn(worked);
  const [first] = bounds;
  if (!first) return new Map();
  const expected = expectedFor(first, worked, format.locale);
  function read({ text, isMirrored }: Wording): Readings {
    const interval = readInterval(text, expected);
    const boundFor = (step: StepDefinition): Answer | string => {
      if (typeof interval === 'string')
        return bounds.length === 1 ? readAnswer(typed, step, worked, format) : interval;
      return boundOf(isMirrored ? mirrorOf(interval) : interval, step, worked, format);
    };
    return new Map(bounds.map((step) => [step.id, boundFor(step)]));
  }
  const text = typeof typed === 'string' || typeof typed === 'number' ? String(typed) : '';
  return likeliest(wordingsOf(text, OF_AN_INTERVAL, worked).map(read), worked);
}

/** A whole interval is often typed into the first box. "12.3 - 15.7" is also a subtraction, so the nearer reading wins. */
function spilledBounds(
  readings: Readings,
  answers: Answers,
  worked: Worked,
  format: Format,
): Readings | undefined {
  const [box, ...others] = boundsIn(worked).filter(({ id }) => readings.has(id));
  if (!box || others.length > 0) return undefined;
  const alone = readings.get(box.id);
  if (typeof alone === 'object' && !alone.isWorkedOut) return undefined;
  const bounds = readBounds(answers[box.id], worked, format);
  const miss = (reading: Answer | string = ''): number => missOf(new Map([[box.id, reading]]), worked);
  if (!(miss(bounds.get(box.id)) < miss(alone))) return undefined;
  return new Map([...bounds].filter(([, reading]) => typeof reading === 'object'));
}

/** Reads the answers to those steps that this problem has. */
export function readAnswers(answers: Answers, worked: Worked, format: Format): Readings {
  const isGiven = (id: string): boolean => Object.hasOwn(answers, id) && answers[id] !== undefined;
  const readings: Readings = new Map(
    worked.steps
      .filter(({ id }) => isGiven(id))
      .map((step) => [step.id, readAnswer(answers[step.id], step, worked, format)]),
  );
  const bounds = isGiven(INTERVAL)
    ? readBounds(answers[INTERVAL], worked, format)
    : spilledBounds(readings, answers, worked, format);
  return new Map([...readings, ...(bounds ?? [])]);
}
