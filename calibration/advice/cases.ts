import type { ScenarioInput } from '#runner/index.js';

/** The fields that a scenario and its loop share. */
type Contents = Pick<ScenarioInput, 'keys' | 'values' | 'freshKeys' | 'ttl'>;

export interface LoopOptions extends Contents {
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
  /** Its one size. Smaller ones do not decide the advice, and would double the time. */
  readonly target: number;
  /** An export of programs/loops/index.mjs. */
  readonly loop: string;
  readonly options: LoopOptions;
}

type Case = (name: string, size: number, contents?: Contents) => Workload;

/** The cases of one loop. */
function casesOf(loop: string, scenario: ScenarioInput, own: LoopOptions = {}): Case {
  return (name, target, contents) => ({
    name,
    scenario: { name, sizes: [target], ...scenario, ...contents },
    target,
    loop,
    options: { ...own, ...contents },
  });
}

const ends = (add: string, take: string): Case =>
  casesOf('ends', { kind: 'sequence', operations: { [add]: 1, [take]: 1 } }, { add, take });
const queue = ends('push', 'shift');
const window = casesOf('window', { kind: 'sequence', operations: { push: 1, shift: 1, at: 1 } });
const readAndWrite = casesOf('readAndWrite', { kind: 'sequence', operations: { at: 1, setAt: 1 } });
const edit = casesOf('edit', { kind: 'sequence', operations: { at: 1, insertAt: 1, removeAt: 1 } });
const read = casesOf('read', { kind: 'map', operations: { get: 1 } });
const grid = casesOf('grid', { kind: 'map', operations: { get: 1 } });
const member = casesOf('member', { kind: 'set', operations: { has: 1 } });
const intersect = casesOf('intersect', { kind: 'set', operations: { intersection: 1 } });
const complete = casesOf('complete', { kind: 'set', hitRate: 1, operations: { prefix: 1 } });
const standings = casesOf('standings', { kind: 'set', operations: { add: 1, delete: 1, rank: 1, at: 1 } });
const timers = casesOf('timers', { kind: 'priority-queue', operations: { push: 1, pop: 1 } });
const memoise = casesOf('memoise', { kind: 'cache', operations: { getOrSet: 1 } });
const bookings = casesOf('bookings', { kind: 'intervals', operations: { overlapping: 3, add: 1, delete: 1 } });

function churn(rangeEvery?: number): Case {
  const operations = { get: 2, set: 1, delete: 1, ...(rangeEvery && { range: 1 / rangeEvery }) };
  return casesOf('churn', { kind: 'map', operations }, { rangeEvery });
}

const buildThenRead = casesOf('buildThenRead', {
  kind: 'map',
  phases: [
    { operations: { set: 1 }, count: '1n' },
    { operations: { get: 1 }, count: '5n' },
  ],
});

const topK = casesOf('topK', {
  kind: 'priority-queue',
  phases: [
    { operations: { push: 1 }, count: '1n' },
    { operations: { pushPop: 1 }, count: '100n' },
    { operations: { pop: 1 }, count: '1n' },
  ],
});

export const CASES: readonly Workload[] = [
  queue('job-objects', 50_000, { values: 'record' }),
  window('readings', 10_000, { values: 'float' }),
  edit('lines', 10_000, { values: 'string' }),
  read('users-by-uuid', 10_000, { keys: 'uuid', values: 'record' }),
  read('requested-urls', 10_000, { keys: 'url', freshKeys: true, values: 'record' }),
  read('rows-by-bigint', 1000, { keys: 'bigint', values: 'record' }),
  read('dense-weights', 10_000, { keys: 'dense-int', values: 'float' }),
  churn(2)('events-by-date', 1000, { keys: 'date', values: 'record' }),
  member('visited-nodes', 10_000, { keys: 'dense-int' }),
  intersect('dense-postings', 1000, { keys: 'dense-int' }),
  complete('completions', 10_000, { keys: 'string' }),
  standings('ranks', 10_000, { keys: 'float' }),
  topK('best-hundred', 100, { values: 'record' }),
  timers('task-objects', 1000, { values: 'record' }),
  timers('event-times', 10_000, { values: 'float' }),
  memoise('sessions', 10_000, { keys: 'uuid', freshKeys: true, values: 'record', ttl: 100_000 }),
  memoise('pages-by-url', 1000, { keys: 'url', values: 'string' }),
  bookings('room-bookings', 1000, { values: 'record' }),
  bookings('fleet-bookings', 50_000, { values: 'record' }),
  grid('grid', 10_000, { keys: 'pair' }),
  queue('long-queue', 100_000),
  queue('short-queue', 100),
  ends('push', 'pop')('stack', 10_000),
  ends('unshift', 'pop')('newest-first', 1000),
  readAndWrite('read-and-write', 100_000),
  edit('edit', 100_000),
  read('int-table', 100_000, { keys: 'int' }),
  read('string-table', 10_000, { keys: 'string' }),
  read('dense-table', 10_000, { keys: 'dense-int' }),
  churn()('int-churn', 10_000, { keys: 'int' }),
  churn()('float-churn', 1000, { keys: 'float' }),
  churn(2)('frequent-ranges', 10_000, { keys: 'int' }),
  churn(500)('rare-ranges', 100, { keys: 'int' }),
  buildThenRead('build-then-read', 1000, { keys: 'int' }),
  member('keywords', 4, { keys: 'string' }),
  member('seen-ids', 1000, { keys: 'int' }),
  timers('timers', 100_000),
  memoise('int-cache', 10_000, { keys: 'int' }),
  memoise('string-cache', 1000, { keys: 'string' }),
];
