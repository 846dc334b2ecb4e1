import { numericFieldOf } from '../calculations/context.ts';
import type { StepDefinition } from '../calculations/model.ts';
import type { Worked } from '../calculations/work.ts';
import { Decimal } from '../math/decimal.ts';
import { evaluate } from '../math/evaluate.ts';
import { type Expression, namesIn } from '../math/expression.ts';
import { BINARY, nearest, UNARY } from './floats.ts';

/*
 * Marking tries thousands of ways through one problem. At sixty digits that would take seconds, so the steps are
 * replayed in floats. Whether an answer is exactly right is still decided in decimals.
 */

/** A place where a learner might write a number down and carry on from what they wrote. */
export interface Site {
  /** A step's result, a critical value, its degrees of freedom, a root, base or power inside a step, or a fraction given. */
  role: 'step' | 'critical' | 'df' | 'part' | 'input';
  noun: string;
  /** The operation that gives a part. */
  op?: Expression['op'];
  step: StepDefinition;
  /** The number that last passed through, before any rounding. */
  seen: number;
  adjust?: ((value: number) => number) | undefined;
}

export type Formula = () => number;

export interface ReplayStep {
  definition: StepDefinition;
  index: number;
  exact: number;
  /** Its value in the latest replay. */
  value: number;
  formula: Formula;
  /** What a route computes instead. */
  swapped?: Formula | undefined;
  site: Site;
  innerSites: Site[];
  /** The earlier steps that its own expression reads, and those that any of its slips or other methods reads too. */
  reads: ReplayStep[];
  mayRead: ReplayStep[];
}

export interface Replay {
  worked: Worked;
  steps: Map<string, ReplayStep>;
  compile(expression: Expression): Formula;
  /** The work done so far, counted in steps. Searches are bounded by this, not by a clock, so that they are repeatable. */
  effort: number;
}

const QUANTILE_EFFORT = 150;
const PART_NOUNS: Partial<Record<Expression['op'], string>> = {
  sqrt: 'square root',
  ln: 'logarithm',
  exp: 'power',
  power: 'power',
};

function through(site: Site, formula: Formula): Formula {
  return () => {
    site.seen = formula();
    return site.adjust ? site.adjust(site.seen) : site.seen;
  };
}

/** The 1 + r/n of a power. */
function isBase(child: Expression, parent: Expression): boolean {
  return child.op === 'add' && parent.op === 'power' && parent.left === child && parent.right.op !== 'number';
}

function isLookUp(node: Expression): boolean {
  return node.op === 'quantile' || (node.op === 'round' && isLookUp(node.operand));
}

export function replayOf(worked: Worked): Replay {
  const { values, calculation } = worked;
  const steps = new Map<string, ReplayStep>();
  const inputSites = new Map<string, Site>();
  const quantiles = new Map<string, number>();
  const replay: Replay = { worked, steps, compile, effort: 0 };

  function lookUp(area: number, df?: number): number {
    if (!(area > 0 && area < 1) || (df !== undefined && !(df > 0 && df < Infinity))) return NaN;
    const key = `${area} ${df}`;
    let value = quantiles.get(key);
    if (value === undefined) {
      replay.effort += QUANTILE_EFFORT;
      value = values.quantile?.(new Decimal(area), df ? new Decimal(df) : undefined).toNumber() ?? NaN;
      quantiles.set(key, value);
    }
    return value;
  }

  function compileName(name: string, owner?: ReplayStep): Formula {
    const step = steps.get(name);
    if (step) return () => step.value;
    const given = values.value(name);
    const number = given.toNumber();
    const field = given.precision() > 20 ? numericFieldOf(calculation.fields, name) : undefined;
    if (field && owner) {
      const noun = field.label.toLowerCase();
      const site = inputSites.get(name) ?? { role: 'input', noun, step: owner.definition, seen: number };
      inputSites.set(name, site);
      owner.innerSites.push(site);
    }
    const site = inputSites.get(name);
    return site ? through(site, () => number) : () => number;
  }

  /** With an `owner`, the places inside the expression where a learner might round become that step's sites. */
  function compile(node: Expression, owner?: ReplayStep): Formula {
    const inner = (child: Expression, role: Site['role'] = 'part'): Formula => {
      const formula = compile(child, owner);
      // A square is worked in the calculator, not looked up or written down.
      const isSquare = child.op === 'power' && child.right.op === 'number';
      const part = isSquare ? undefined : isBase(child, node) ? 'base' : PART_NOUNS[child.op];
      if (!owner || (role === 'part' && !part)) return formula;
      const noun = role === 'df' ? 'degrees of freedom' : `${part} in the ${owner.definition.noun}`;
      const site: Site = { role, noun, op: child.op, step: owner.definition, seen: NaN };
      owner.innerSites.push(site);
      return through(site, formula);
    };
    if (node.op === 'name') return compileName(node.name, owner);
    if (node.op === 'quantile') {
      const [area, df] = [inner(node.area), node.df && inner(node.df, 'df')];
      return () => lookUp(area(), df?.());
    }
    if ('left' in node) {
      const [operate, left, right] = [BINARY[node.op], inner(node.left), inner(node.right)];
      return () => operate(left(), right());
    }
    if ('operand' in node) {
      const operand = inner(node.operand);
      if (node.op === 'round') return () => nearest(operand(), node.places);
      const operate = UNARY[node.op];
      return () => operate(operand());
    }
    const constant = evaluate(node, values).toNumber();
    return () => constant;
  }

  const stepsIn = (expression: Expression): ReplayStep[] =>
    namesIn(expression).flatMap((name) => steps.get(name) ?? []);

  for (const definition of worked.steps) {
    const { id, noun, expression, mistakes = [], accepted = [] } = definition;
    const exact = values.value(id).toNumber();
    const reads = stepsIn(expression);
    const step: ReplayStep = {
      definition,
      index: steps.size,
      exact,
      value: exact,
      formula: () => exact,
      site: { role: isLookUp(expression) ? 'critical' : 'step', noun, step: definition, seen: exact },
      innerSites: [],
      reads,
      mayRead: [...reads, ...[...mistakes, ...accepted].flatMap((other) => stepsIn(other.expression))],
    };
    step.formula = compile(expression, step);
    steps.set(id, step);
  }
  return replay;
}
