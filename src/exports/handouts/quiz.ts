import { usualPlaces } from '../../calculations/digits.ts';
import type { StepDefinition } from '../../calculations/model.ts';
import { escapeHtml } from '../../input/escape-html.ts';
import type { Format } from '../../input/format.ts';
import { Decimal, round } from '../../math/decimal.ts';
import { stepOutcomes } from '../../marking/outcomes.ts';
import type { Problem } from '../../practice/problem.ts';
import { solutionOf } from '../../practice/solution.ts';
import { formWanted, storyText } from '../../practice/wording.ts';
import { type Band, bandsFor } from './bands.ts';

/** The answers within `tolerance` of `centre`, from `low` to `high`. All are dot-decimal. */
export type Span = Readonly<Record<'centre' | 'tolerance' | 'low' | 'high', string>>;

/** A question with one number for its answer, for a system that marks by tolerance. */
export interface QuizQuestion {
  /** Plain text. */
  name: string;
  questionHtml: string;
  solutionHtml: string;
  /** The exact answer first. No two spans here or in `mistakes` share an answer of the precision asked for. */
  credited: Span[];
  mistakes: (Span & { feedbackHtml: string })[];
}

export const paragraph = (text: string): string => `<p>${escapeHtml(text)}</p>`;

function spanOf([low, high]: Band, step: StepDefinition, places: number): Span {
  // Half a unit takes in whatever rounds to the band. A count is not rounded: 96.6 people is not 97.
  const margin = step.unit === 'count' ? 0 : 0.5;
  const written = (units: number): string => new Decimal(units).times(`1e-${places}`).toFixed();
  return {
    centre: written((low + high) / 2),
    tolerance: written((high - low) / 2 + margin),
    low: written(low - margin),
    high: written(high + margin),
  };
}

/** As calculator lines, which need no maths filter in the LMS. */
function solutionHtml(problem: Problem, format: Format): string {
  const { lines, conclusion } = solutionOf(problem, format);
  const items = lines.map(({ step }) => {
    const result = `${step.exact ? '=' : '≈'} ${format.withUnit(step.rounded, step.unit)}`;
    const working = step.working === step.rounded ? '' : `<code>${escapeHtml(step.working)}</code> `;
    const decision = step.decision ? `${step.decision.why} ` : '';
    return `<li>${escapeHtml(decision + step.label)}: ${working}${escapeHtml(result)}</li>`;
  });
  return `<ol>${items.join('')}</ol>${paragraph(conclusion)}`;
}

function questionFor(problem: Problem, step: StepDefinition, name: string, format: Format): QuizQuestion {
  const { worked } = problem;
  const places = usualPlaces(step, worked);
  const inUnits = (value: Decimal | number): number =>
    round(new Decimal(value), places).times(`1e${places}`).toNumber();
  const outcomes = stepOutcomes(worked, step.id, format);
  const exact = inUnits(worked.values.value(step.id));
  const feedbacks = new Map<number, string>();
  for (const { value, feedback } of outcomes.mistakes) {
    const units = inUnits(value);
    // Nobody types an astronomical value to the cent, and an LMS's floats could not tell if they did.
    if (units !== exact && Math.abs(units) < 1e13 && !feedbacks.has(units)) feedbacks.set(units, feedback);
  }

  const instruction = `Enter the ${step.noun} ${formWanted(step, worked)}. Type the number alone, with no unit and no thousands separator.`;
  return {
    name,
    questionHtml: paragraph(storyText(problem, format)) + paragraph(instruction),
    solutionHtml: solutionHtml({ ...problem, asks: [step] }, format),
    credited: bandsFor(exact, outcomes.credited.map(inUnits), [...feedbacks.keys()]).map((band) =>
      spanOf(band, step, places),
    ),
    mistakes: [...feedbacks].map(([units, feedback]) => ({
      ...spanOf([units, units], step, places),
      feedbackHtml: paragraph(feedback),
    })),
  };
}

/** One question for each number asked for, so an interval makes two. */
export function quizQuestions(problems: readonly Problem[], format: Format): QuizQuestion[] {
  return problems.flatMap((problem, index) =>
    problem.asks.map((step) => {
      // Padded, because question banks sort by name.
      const name = `${String(index + 1).padStart(2, '0')} ${problem.worked.calculation.title}: ${step.noun}`;
      return questionFor(problem, step, name, format);
    }),
  );
}
