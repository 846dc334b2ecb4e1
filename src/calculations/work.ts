import type { Field, FieldError } from '../input/fields.ts';
import { type Inputs, type InputStore, isBlank, readInputs } from '../input/read-inputs.ts';
import type { Decimal } from '../math/decimal.ts';
import { evaluate } from '../math/evaluate.ts';
import type { Calculation, Form, StepDefinition, Values } from './model.ts';

/** One problem with every step evaluated, before anything is rounded for display. */
export interface Worked {
  ok: true;
  calculation: Calculation;
  inputs: Inputs;
  given: InputStore;
  steps: StepDefinition[];
  values: Values;
}

export interface Refusal {
  ok: false;
  errors: FieldError[];
}

const MAX_RESULT = '1e30';
// No honest result comes near this, and writing one out in full would hang the page.
const MAX_EXPONENT = 5000;

function found<Item>(item: Item | undefined, name: string): Item {
  if (item === undefined) throw new Error(`"${name}" is neither an input nor an earlier step.`);
  return item;
}

function valuesOf(form: Form, given: InputStore, results: ReadonlyMap<string, Decimal>): Values {
  return {
    quantile: form.quantile,
    value: (name) => found(results.get(name) ?? given.numbers.get(name)?.value, name),
    sample: (name) => found(given.samples.get(name), name),
    list: (name) => found(given.lists.get(name), name),
    choice: (name) => given.choices.get(name),
    has: (name) => [results, given.numbers, given.lists, given.samples].some((map) => map.has(name)),
  };
}

/** The alternatives for which these inputs give at least one field. */
function alternativesGiven({ alternatives = [], fields }: Form, inputs: Inputs): string[] {
  return alternatives
    .map(({ value }) => value)
    .filter((id) => fields.some((field) => field.alternative === id && !isBlank(inputs[field.name])));
}

/** The fields in use under one alternative, by default the first. */
export function fieldsInUse(form: Form, alternative?: string): Field[] {
  const chosen = alternative ?? form.alternatives?.[0]?.value;
  return form.fields.filter((field) => !field.alternative || field.alternative === chosen);
}

function clashOfAlternatives(form: Form, [first, second]: string[]): FieldError | undefined {
  const names = (id?: string): string[] =>
    form.fields.filter((field) => field.alternative === id).map((field) => field.name);
  if (!second) return undefined;
  const message = `Give either ${names(first).join(', ')} or else ${names(second).join(', ')}, not both.`;
  return { field: names(second)[0] ?? second, message };
}

function resultFault(step: StepDefinition, value: Decimal): string | undefined {
  if (['money', 'percent'].includes(step.unit) && value.abs().gt(MAX_RESULT)) {
    return `With these numbers the ${step.noun} passes the limit of ${MAX_RESULT}.`;
  }
  return value.isFinite() && value.e < MAX_EXPONENT
    ? undefined
    : `With these numbers the ${step.noun} is too large to work out: results are limited to ${MAX_RESULT}.`;
}

/** A result out of range has no one cause; time is the usual one. */
function fieldToBlame(fields: readonly Field[]): string {
  const suspects = ['years', 'level'].flatMap((name) => fields.filter((field) => field.name === name));
  return (suspects[0] ?? fields[0])?.name ?? '';
}

/** Checks inputs against a form's fields. The values also see whatever is later put into `results`. */
export function readForm(
  form: Form,
  inputs: Inputs,
  results: ReadonlyMap<string, Decimal> = new Map(),
): { ok: true; given: InputStore; values: Values } | Refusal {
  const alternatives = alternativesGiven(form, inputs);
  const clash = clashOfAlternatives(form, alternatives);
  if (clash) return { ok: false, errors: [clash] };

  // A form that has been emptied should still be told about the fields that it shows.
  const present = form.fields.find((field) => field.alternative && inputs[field.name] !== undefined);
  const { store: given, errors } = readInputs(
    fieldsInUse(form, alternatives[0] ?? present?.alternative),
    inputs,
  );
  if (errors.length > 0) return { ok: false, errors };

  const values = valuesOf(form, given, results);
  const refusal = form.refuse?.(values);
  return refusal ? { ok: false, errors: [refusal] } : { ok: true, given, values };
}

/** Checks the inputs and evaluates the steps. Quick enough to call for every point of a chart. */
export function work(calculation: Calculation, inputs: Inputs): Worked | Refusal {
  const results = new Map<string, Decimal>();
  const read = readForm(calculation, inputs, results);
  if (!read.ok) return read;

  const steps = calculation.steps(read.values);
  for (const step of steps) {
    const value = evaluate(step.expression, read.values);
    const message = resultFault(step, value);
    if (message) return { ok: false, errors: [{ field: fieldToBlame(calculation.fields), message }] };
    results.set(step.id, value);
  }
  return { ...read, calculation, inputs, steps };
}

/** The ids of the steps that are this problem's result, the main one first. */
export function answersOf({ calculation, steps, values }: Worked): string[] {
  return [...calculation.answers, ...steps.filter((step) => step.isAnswer?.(values)).map(({ id }) => id)];
}
