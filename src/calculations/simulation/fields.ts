import type { ChoiceField, NumberField } from '../../input/fields.ts';
import type { Form, Values } from '../model.ts';
import { LEVEL, SIZE } from '../statistics/fields.ts';
import { type Experiment, RECENT_TRIALS } from './coverage.ts';
import type { Method } from './interval-rules.ts';
import { measurements, type Population, type ShapeName, yesOrNo } from './populations.ts';

export const POPULATION: ChoiceField = {
  type: 'choice',
  name: 'population',
  label: 'Population',
  options: [
    { value: 'normal', label: 'Normal' },
    { value: 'skewed', label: 'Skewed' },
    { value: 'uniform', label: 'Uniform' },
    { value: 'two-peaked', label: 'Two-peaked' },
  ],
  example: 'normal',
  fallback: 'normal',
};

export const SEED: NumberField = {
  type: 'number',
  name: 'seed',
  label: 'Seed',
  hint: 'The same seed draws the same samples.',
  symbol: String.raw`\#`,
  unit: 'count',
  range: { min: 0, max: 1e9, whole: true },
  example: '1',
  fallback: '1',
  advanced: true,
};

/** Held to what a picture can show, and to what a float can tell from 100%. */
export const PICTURED_LEVEL: NumberField = { ...LEVEL, range: { min: 1, max: 99.99 } };

export const COVERAGE_FORM: Form = {
  alternatives: [
    { value: 'measurements', label: 'Measurements' },
    { value: 'yes-no', label: 'Yes or no' },
  ],
  fields: [
    { ...POPULATION, alternative: 'measurements' },
    {
      type: 'number',
      name: 'proportion',
      label: 'True proportion of yeses',
      symbol: 'p',
      tone: 'blue',
      unit: 'number',
      range: { min: 0.0001, max: 0.9999 },
      slider: { min: 0.01, max: 0.99, step: 0.01 },
      example: '0.3',
      fallback: '0.3',
      alternative: 'yes-no',
    },
    {
      ...SIZE,
      range: { min: 2, max: 1000, whole: true },
      slider: { min: 2, max: 100, step: 1 },
      example: '20',
    },
    PICTURED_LEVEL,
    {
      type: 'choice',
      name: 'method',
      label: 'Method',
      options: [
        { value: 't', label: 't' },
        { value: 'z', label: 'z, with the sample’s s' },
      ],
      example: 't',
      fallback: 't',
      alternative: 'measurements',
    },
    {
      type: 'choice',
      name: 'proportionMethod',
      label: 'Method',
      options: [
        { value: 'wilson', label: 'Wilson' },
        { value: 'wald', label: 'Wald' },
        { value: 'plus-four', label: 'Plus-four' },
      ],
      example: 'wilson',
      fallback: 'wilson',
      alternative: 'yes-no',
    },
    SEED,
    {
      type: 'number',
      name: 'drawn',
      label: 'Samples drawn at the start',
      symbol: 'k',
      unit: 'count',
      range: { min: 0, max: RECENT_TRIALS, whole: true },
      example: '0',
      fallback: '0',
      advanced: true,
    },
  ],
};

export function populationFrom(values: Values): Population {
  return values.has('proportion')
    ? yesOrNo(values.value('proportion').toNumber())
    : measurements(values.choice('population') as ShapeName);
}

export function experimentFrom(values: Values): Experiment {
  return {
    population: populationFrom(values),
    size: values.value('size').toNumber(),
    level: values.value('level').toNumber(),
    method: (values.choice('proportionMethod') ?? values.choice('method')) as Method,
    seed: values.value('seed').toNumber(),
  };
}
