export { solve } from './calculations/solve.ts';
export { readNumber } from './input/read-number.ts';

export type { Solution, Step } from './calculations/explain.ts';
export type { Refusal } from './calculations/work.ts';
export type { FieldError } from './input/fields.ts';
export type { Inputs } from './input/read-inputs.ts';
export type { ReadNumberResult } from './input/read-number.ts';
