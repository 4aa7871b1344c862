import { expect, test } from 'vitest';
import { documentedCosts, measureClaims } from '../../../../calibration/complexity/documented-costs.js';
import { isClearlyWorse } from '../../src/questions/expectation.js';

/**
 * Its counts show one level of the B+ tree being added, and one step up could as well be a switch of layout. The tool
 * may say so, as long as the documented cost is among the classes that it finds plausible.
 */
const ONE_STAIR = 'OrderedMultiSet.add';

test('the costs in the library’s manual are the ones that step counts show', async () => {
  const claims = documentedCosts().filter(({ isHidden }) => !isHidden);
  const results = await measureClaims(claims, { stepsOnly: true, budget: '10m' });
  const found = claims.map(({ id, cost, isBoundOnly }) => {
    const { complexity, reason } = results.find((result) => result.id === id);
    if (complexity === null) return `${id} ${reason}`;
    const fits = id === ONE_STAIR ? complexity.plausible.includes(cost) : isBoundOnly;
    return `${id} ${fits && !isClearlyWorse(complexity, cost) ? cost : complexity.class}`;
  });
  expect(found).toEqual(claims.map(({ id, cost }) => `${id} ${cost}`));
  expect(found.length).toBeGreaterThan(100);
});
