import { expect, test } from 'vitest';
import { attack } from '../../../../calibration/fix/differential.js';
import { FAMILIES } from '../../../../calibration/fix/generate.js';

test.each(Object.keys(FAMILIES))('no safe patch changes a result of a generated program: %s', (family) => {
  const { safe, unsafeAndChanged, wrong } = attack(family, 1, 50);
  expect(wrong).toEqual([]);
  // Neither calling everything unsafe, nor inputs that reach no trap, would pass.
  expect(safe).toBeGreaterThan(2);
  expect(unsafeAndChanged).toBeGreaterThan(0);
});
