import type { ScenarioInput } from '#runner/index.js';

type Keys = 'int' | 'dense-int' | 'float' | 'string';

export interface LoopOptions {
  readonly keys?: Keys;
  /** The methods that add and take an element of a sequence. */
  readonly add?: string;
  readonly take?: string;
  /** The turns from one range query to the next. */
  readonly rangeEvery?: number;
}

/** A scenario, and the plain loop that does the same work. */
export interface Workload {
  readonly name: string;
  readonly scenario: ScenarioInput;
  /** The size that decides. */
  readonly target: number;
  /** An export of programs/loops.mjs. */
  readonly loop: string;
  readonly options: LoopOptions;
}

function each(
  name: string,
  target: number,
  scenario: ScenarioInput,
  loop: string,
  options: LoopOptions = {},
): Workload {
  const sizes = [...[10, 100, 1000, 10_000].filter((size) => size < target), target];
  return {
    name,
    scenario: { name, sizes, ...scenario, ...(options.keys && { keys: options.keys }) },
    target,
    loop,
    options,
  };
}

const ends = (name: string, size: number, add: string, take: string): Workload =>
  each(name, size, { kind: 'sequence', operations: { [add]: 1, [take]: 1 } }, 'ends', { add, take });
const read = (name: string, size: number, keys: Keys): Workload =>
  each(name, size, { kind: 'map', operations: { get: 1 } }, 'read', { keys });
const member = (name: string, size: number, keys: Keys): Workload =>
  each(name, size, { kind: 'set', operations: { has: 1 } }, 'member', { keys });
const memoise = (name: string, size: number, keys: Keys): Workload =>
  each(name, size, { kind: 'cache', operations: { getOrSet: 1 } }, 'memoise', { keys });

function churn(name: string, size: number, keys: Keys, rangeEvery?: number): Workload {
  const operations = { get: 2, set: 1, delete: 1, ...(rangeEvery && { range: 1 / rangeEvery }) };
  return each(name, size, { kind: 'map', operations }, 'churn', { keys, rangeEvery });
}

const BUILD_THEN_READ: ScenarioInput['phases'] = [
  { operations: { set: 1 }, count: '1n' },
  { operations: { get: 1 }, count: '5n' },
];

export const CASES: readonly Workload[] = [
  ends('long-queue', 100_000, 'push', 'shift'),
  ends('short-queue', 100, 'push', 'shift'),
  ends('stack', 10_000, 'push', 'pop'),
  ends('newest-first', 1000, 'unshift', 'pop'),
  each('read-and-write', 100_000, { kind: 'sequence', operations: { at: 1, setAt: 1 } }, 'readAndWrite'),
  each('edit', 100_000, { kind: 'sequence', operations: { at: 1, insertAt: 1, removeAt: 1 } }, 'edit'),
  read('int-table', 100_000, 'int'),
  read('string-table', 10_000, 'string'),
  read('dense-table', 10_000, 'dense-int'),
  churn('int-churn', 10_000, 'int'),
  churn('float-churn', 1000, 'float'),
  churn('frequent-ranges', 10_000, 'int', 2),
  churn('rare-ranges', 100, 'int', 500),
  each('build-then-read', 1000, { kind: 'map', phases: BUILD_THEN_READ }, 'buildThenRead', { keys: 'int' }),
  each('grid', 10_000, { kind: 'map', keys: 'pair', operations: { get: 1 } }, 'grid'),
  member('keywords', 4, 'string'),
  member('seen-ids', 1000, 'int'),
  each('timers', 100_000, { kind: 'priority-queue', operations: { push: 1, pop: 1 } }, 'timers'),
  memoise('int-cache', 10_000, 'int'),
  memoise('string-cache', 1000, 'string'),
];
