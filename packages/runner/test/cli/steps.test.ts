import { expect, test } from 'vitest';
import { measure } from './advisor.js';
import { project } from './project.js';

test.concurrent.each([
  ['a full ring buffer', 'Deque', ['--kind', 'sequence', '--ops', 'push,shift', '--sizes', '1024,16384,262144']],
  ['a hash table about to grow', 'IntHashMap', ['--kind', 'map', '--ops', 'set=3,get=1', '--sizes', '10k,20k,40k']],
])('the resize of %s is spread over its cycle', async (_, id, flags) => {
  const { by } = await measure(project({}), ...flags, '--only', id);
  const steps = by[id].measurements.map(({ stepsPerOp }) => stepsPerOp);
  expect(steps).toHaveLength(3);
  expect(Math.min(...steps)).toBeGreaterThan(1);
  expect(Math.max(...steps) / Math.min(...steps)).toBeLessThan(1.25);
});
