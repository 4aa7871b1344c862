// Each case is a scenario, and the plain loop that does the same work.
const sizesUpTo = (target) => [...[10, 100, 1000, 10_000].filter((size) => size < target), target];

const each = (name, target, scenario, loop, options = {}) => ({
  scenario: { name, sizes: sizesUpTo(target), ...scenario, ...(options.keys && { keys: options.keys }) },
  target,
  loop,
  options,
});

const ends = (name, size, add, take) =>
  each(name, size, { kind: 'sequence', operations: { [add]: 1, [take]: 1 } }, 'ends', { add, take });
const read = (name, size, keys) => each(name, size, { kind: 'map', operations: { get: 1 } }, 'read', { keys });
const member = (name, size, keys) => each(name, size, { kind: 'set', operations: { has: 1 } }, 'member', { keys });
const memoise = (name, size, keys) =>
  each(name, size, { kind: 'cache', operations: { getOrSet: 1 } }, 'memoise', { keys });

function churn(name, size, keys, rangeEvery) {
  const operations = { get: 2, set: 1, delete: 1, ...(rangeEvery && { range: 1 / rangeEvery }) };
  return each(name, size, { kind: 'map', operations }, 'churn', { keys, rangeEvery });
}

const BUILD_THEN_READ = [
  { operations: { set: 1 }, count: '1n' },
  { operations: { get: 1 }, count: '5n' },
];

export const CASES = [
  ends('long queue', 100_000, 'push', 'shift'),
  ends('short queue', 100, 'push', 'shift'),
  ends('stack', 10_000, 'push', 'pop'),
  ends('newest first', 1000, 'unshift', 'pop'),
  each('read and write', 100_000, { kind: 'sequence', operations: { at: 1, setAt: 1 } }, 'readAndWrite'),
  each('edit', 100_000, { kind: 'sequence', operations: { at: 1, insertAt: 1, removeAt: 1 } }, 'edit'),
  read('int table', 100_000, 'int'),
  read('string table', 10_000, 'string'),
  read('dense table', 10_000, 'dense-int'),
  churn('int churn', 10_000, 'int'),
  churn('float churn', 1000, 'float'),
  churn('frequent ranges', 10_000, 'int', 2),
  churn('rare ranges', 100, 'int', 500),
  each('build then read', 1000, { kind: 'map', phases: BUILD_THEN_READ }, 'buildThenRead', { keys: 'int' }),
  each('grid', 10_000, { kind: 'map', keys: 'pair', operations: { get: 1 } }, 'grid'),
  member('keywords', 4, 'string'),
  member('seen ids', 1000, 'int'),
  each('timers', 100_000, { kind: 'priority-queue', operations: { push: 1, pop: 1 } }, 'timers'),
  memoise('int cache', 10_000, 'int'),
  memoise('string cache', 1000, 'string'),
];
