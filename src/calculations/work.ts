import type { Field, FieldError } from '../input/fields.ts';
import { type Inputs, type InputStore, isBlank, readInputs } from '../input/read-inputs.ts';
import type { Decimal } from '../math/decimal.ts';
import { evaluate } from '../math/evaluate.ts';
import type { Calculation, StepDefinition, Values } from './model.ts';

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

const MAX_MONEY = '1e30';
// No honest result comes near this, and writing one out in full would hang the page.
const MAX_EXPONENT = 5000;

function found<Item>(item: Item | undefined, name: string): Item {
  if (item === undefined) throw new Error(`"${name}" is neither an input nor an earlier step.`);
  return item;
}

function valuesOf(calculation: Calculation, given: InputStore, results: Map<string, Decimal>): Values {
  return {
    quantile: calculation.quantile,
    value: (name) => found(results.get(name) ?? given.numbers.get(name)?.value, name),
    sample: (name) => found(given.samples.get(name), name),
    list: (name) => found(given.lists.get(name), name),
    choice: (name) => given.choices.get(name),
    has: (name) => [results, given.numbers, given.lists, given.samples].some((map) => map.has(name)),
  };
}

/** The alternatives for which these inputs give at least one field. */
export function alternativesGiven({ alternatives = [], fields }: Calculation, inputs: Inputs): string[] {
  return alternatives
    .map(({ value }) => value)
    .filter((id) => fields.some((field) => field.alternative === id && !isBlank(inputs[field.name])));
}

/** The fields in use under one alternative, by default the first. */
export function fieldsInUse(calculation: Calculation, alternative?: string): Field[] {
  const chosen = alternative ?? calculation.alternatives?.[0]?.value;
  return calculation.fields.filter((field) => !field.alternative || field.alternative === chosen);
}

function clashOfAlternatives(calculation: Calculation, [first, second]: string[]): FieldError | undefined {
  const names = (id?: string): string[] =>
    calculation.fields.filter((field) => field.alternative === id).map((field) => field.name);
  if (!second) return undefined;
  const message = `Give either ${names(first).join(', ')} or else ${names(second).join(', ')}, not both.`;
  return { field: names(second)[0] ?? second, message };
}

function resultFault(step: StepDefinition, value: Decimal): string | undefined {
  if (step.unit === 'money' && value.abs().gt(MAX_MONEY)) {
    return `With these numbers the ${step.noun} passes the limit of ${MAX_MONEY}.`;
  }
  return value.isFinite() && value.e < MAX_EXPONENT
    ? undefined
    : `With these numbers the ${step.noun} is too large to work out: results are limited to ${MAX_MONEY}.`;
}

/** A result out of range has no one cause; time is the usual one. */
function fieldToBlame(fields: readonly Field[]): string {
  const suspects = ['years', 'level'].flatMap((name) => fields.filter((field) => field.name === name));
  return (suspects[0] ?? fields[0])?.name ?? '';
}

/** Checks the inputs and evaluates the steps. Quick enough to call for every point of a chart. */
export function work(calculation: Calculation, inputs: Inputs): Worked | Refusal {
  const alternatives = alternativesGiven(calculation, inputs);
  const clash = clashOfAlternatives(calculation, alternatives);
  if (clash) return { ok: false, errors: [clash] };

  const fields = fieldsInUse(calculation, alternatives[0]);
  const { store: given, errors } = readInputs(fields, inputs);
  if (errors.length > 0) return { ok: false, errors };

  const results = new Map<string, Decimal>();
  const values = valuesOf(calculation, given, results);
  const refusal = calculation.refuse?.(values);
  if (refusal) return { ok: false, errors: [refusal] };

  const steps = calculation.steps(values);
  for (const step of steps) {
    const value = evaluate(step.expression, values);
    const message = resultFault(step, value);
    if (message) return { ok: false, errors: [{ field: fieldToBlame(fields), message }] };
    results.set(step.id, value);
  }
  return { ok: true, calculation, inputs, given, steps, values };
}
