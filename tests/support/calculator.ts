import { Decimal as DecimalJs } from 'decimal.js';

export const Exact = DecimalJs.clone({ precision: 200, rounding: DecimalJs.ROUND_HALF_UP });

/** A student's calculator, which shares no code with the engine: + - * / ^ sqrt ln exp. */
export function calculate(line, Decimal = Exact) {
  const tokens = line.match(/\d+\.?\d*|[a-z]+|\S/gi);
  const take = (...signs) => (signs.includes(tokens[0]) ? tokens.shift() : undefined);

  function atom() {
    const token = tokens.shift();
    if (token === '(') {
      const value = sum();
      if (!take(')')) throw new Error(`Unclosed bracket in ${line}`);
      return value;
    }
    if (['sqrt', 'ln', 'exp'].includes(token)) return atom()[token]();
    if (!/^\d/.test(token)) throw new Error(`No key for "${token}" in ${line}`);
    return new Decimal(token);
  }
  function factor() {
    if (take('-')) return factor().neg();
    const base = atom();
    return take('^') ? base.pow(factor()) : base;
  }
  function product() {
    let value = factor();
    for (let sign; (sign = take('*', '/'));)
      value = sign === '*' ? value.times(factor()) : value.div(factor());
    return value;
  }
  function sum() {
    let value = product();
    for (let sign; (sign = take('+', '-'));)
      value = sign === '+' ? value.plus(product()) : value.minus(product());
    return value;
  }

  const value = sum();
  if (tokens.length > 0) throw new Error(`Left over: ${tokens.join(' ')} in ${line}`);
  return value;
}
