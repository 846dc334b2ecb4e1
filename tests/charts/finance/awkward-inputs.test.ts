import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCalculation } from '../../../src/calculations/catalogue.ts';
import { CALCULATIONS } from '../../../src/calculations/solve.ts';
import { loadExplorer } from '../../../src/widgets/explorers/catalogue.ts';
import { everydayInputs, extremeInputs } from '../../support/arbitrary-inputs.ts';
import { chartOf, viewOf } from '../../support/drawings.ts';

const KINDS = CALCULATIONS.filter(({ track, chart }) => track === 'finance' && chart).map(({ kind }) => kind);
const EXPLORERS = ['compounding-frequency', 'two-offers', 'rate-grid', 'scenarios'];
const RUNS = 30;
// A little under the width of a digit at 12 px, in the usual system fonts.
const CHARACTER_WIDTH = 6;

function labelBoxes(svg) {
  const texts = svg.matchAll(/<text[^>]* x="([^"]*)" y="([^"]*)" text-anchor="(\w+)">([^<]*)/g);
  return [...texts].map(([, x, y, anchor, text]) => {
    const width = text.replace(/&\w+;/g, '&').length * CHARACTER_WIDTH;
    const left = Number(x) - width * { start: 0, middle: 0.5, end: 1 }[anchor];
    return { text, left, right: left + width, top: Number(y) - 9, bottom: Number(y) + 2 };
  });
}

function faultsIn(html) {
  const faults = html.match(/NaN|Infinity|undefined|∞/g) ?? [];
  const drawings = [...html.matchAll(/<svg viewBox="0 0 (\d+) (\d+)".*?<\/svg>/gs)];
  if (drawings.length === 0) faults.push('nothing is drawn');
  for (const [svg, width, height] of drawings) {
    const boxes = labelBoxes(svg);
    if (boxes.length < 4) faults.push('too few labels');
    boxes.forEach((a, index) => {
      if (a.left < 0 || a.right > width || a.top < 0 || a.bottom > height)
        faults.push(`${a.text} is clipped`);
      for (const b of boxes.slice(0, index))
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          faults.push(`${a.text} overlaps ${b.text}`);
    });
    for (const [, x, y] of svg.matchAll(/ cx="([^"]*)" cy="([^"]*)"/g))
      if (!(x >= 0 && x <= Number(width) && y >= 0 && y <= Number(height))) faults.push('a dot is outside');
  }
  return faults;
}

describe.each([
  ['everyday', everydayInputs],
  ['extreme', extremeInputs],
])('%s inputs give no NaN, and no clipped or overlapping label', (_, inputsFor) => {
  async function expectSound(form, draw) {
    let drawn = 0;
    for (const inputs of fc.sample(inputsFor(form), { seed: 7, numRuns: 10 * RUNS })) {
      const html = await draw(inputs);
      if (html === undefined) continue;
      expect.soft(faultsIn(html), `${faultsIn(html)} for ${JSON.stringify(inputs)}`).toEqual([]);
      if (++drawn === RUNS) break;
    }
    expect(drawn).toBeGreaterThan(5);
  }

  test.each(KINDS)('%s', async (kind) =>
    expectSound(await loadCalculation(kind), (inputs) => chartOf(kind, inputs)),
  );
  test.each(EXPLORERS)('%s', async (name) =>
    expectSound(await loadExplorer(name), (inputs) => viewOf(name, inputs)),
  );
});
