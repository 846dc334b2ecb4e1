import { expect, test } from 'vitest';
import { density } from '../../src/math/density.ts';

// From scipy.stats: t.pdf and norm.pdf.
test.each([
  [0, 1, 0.31830988618379075],
  [2, 4, 0.06629126073623882],
  [-3, 9.5, 0.011746255721501639],
  [1, 1e9, 0.2419707243981579],
  [40, 2, 1.5595748834703734e-5],
  [1.5, undefined, 0.12951759566589174],
])('the density at %d with df %s', (x, df, expected) => {
  expect(density(x, df) / expected).toBeCloseTo(1, 6);
});
