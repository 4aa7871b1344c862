// Stands in for vitest. Until version 4 a benchmark is a `bench()` in a suite; from 5 on, a test gets `bench` in its context.
import { type Fixtures, type Leave, setUpFixtures, withFixture, wrap } from './fixtures.js';
import { type FoundTask, offers, pathName } from './offer.js';
import { hookedTask, OLD_RESULT } from './tinybench.js';

type Fn = (...args: unknown[]) => unknown;
type Mode = 'run' | 'skip' | 'only';
type HookName = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll' | 'aroundAll' | 'aroundEach';

interface Item {
  readonly type: 'suite' | 'bench' | 'test';
  readonly name: string;
  readonly mode: Mode;
  readonly fn: Fn;
  readonly options: object;
  readonly fixtures?: Fixtures;
  /** The function as it was written, whose parameter names the fixtures that it wants. */
  readonly written?: Fn;
  readonly children: Item[];
  readonly hooks: [HookName, Fn][];
}

const root: Item = { type: 'suite', name: '', mode: 'run', fn() {}, options: {}, children: [], hooks: [] };
let current: Item = root;

const nameOf = (name: unknown): string => (typeof name === 'function' ? name.name : String(name));
const functionIn = (args: unknown[]): Fn | undefined => args.find((each): each is Fn => typeof each === 'function');
const optionsIn = (args: unknown[]): object => args.find((each) => typeof each === 'object') ?? {};

/** Fills in the `%s` and `$field` of a name that is given to `each`. */
function titleOf(name: unknown, row: unknown, index: number): string {
  const values = [row].flat();
  const text = (value: unknown): string => (typeof value === 'object' ? JSON.stringify(value) : nameOf(value));
  return nameOf(name).replace(/%[sdifjo#$%]|\$([\w.]+)/g, (mark, path?: string) => {
    if (path === undefined)
      return { '%%': '%', '%#': String(index), '%$': String(index + 1) }[mark] ?? text(values.shift());
    const value = path.split('.').reduce((owner, key) => Object(owner)[key], row);
    return value === undefined ? mark : text(value);
  });
}

/** `describe`, `bench` or `test`, with the modifiers that can be chained to it. */
function declarer(type: Item['type'], mode: Mode = 'run', fixtures: Fixtures = {}): Fn {
  const add = (name: string, rest: unknown[], args: unknown[]): void => {
    const [written, options] = [functionIn(rest), optionsIn(rest)];
    if (written === undefined || mode === 'skip' || (options as { skip?: boolean }).skip) return;
    const fn = args.length === 0 ? written : (context: unknown) => written(...args, context);
    current.children.push({ type, name, mode, fn, options, fixtures, written, children: [], hooks: [] });
  };
  const declare: Fn = (name, ...rest) => add(nameOf(name), rest, []);
  const table =
    (spreads: boolean) =>
    (rows: unknown[]) =>
    (name: unknown, ...rest: unknown[]) => {
      for (const [index, row] of rows.entries()) add(titleOf(name, row, index), rest, spreads ? [row].flat() : [row]);
    };
  const as = (next: Mode): PropertyDescriptor => ({
    get: () => declarer(type, mode === 'skip' ? mode : next, fixtures),
  });
  Object.defineProperties(declare, {
    ...{ skip: as('skip'), todo: as('skip'), only: as('only') },
    ...{ concurrent: as(mode), sequential: as(mode), shuffle: as(mode) },
  });
  return Object.assign(declare, {
    skipIf: (condition: unknown) => declarer(type, condition ? 'skip' : mode, fixtures),
    runIf: (condition: unknown) => declarer(type, condition ? mode : 'skip', fixtures),
    extend: (...args: unknown[]) => declarer(type, mode, withFixture(fixtures, args)),
    each: table(true),
    for: table(false),
  });
}

const hook =
  (name: HookName) =>
  (fn: Fn): void =>
    void current.hooks.push([name, fn]);

export const describe: Fn = declarer('suite');
export const bench: Fn = declarer('bench');
export const test: Fn = declarer('test');
export { describe as suite, test as it };
export const beforeAll: (fn: Fn) => void = hook('beforeAll');
export const beforeEach: (fn: Fn) => void = hook('beforeEach');
export const afterEach: (fn: Fn) => void = hook('afterEach');
export const afterAll: (fn: Fn) => void = hook('afterAll');
export const aroundAll: (fn: Fn) => void = hook('aroundAll');
export const aroundEach: (fn: Fn) => void = hook('aroundEach');

/** What the running test leaves to be done at its end. */
const finishers: Fn[] = [];
const SKIPPED = Symbol('skipped');

export const onTestFinished = (fn: Fn): void => void finishers.push(fn);
export const onTestFailed = (): void => {};

/** Takes any chain of calls, and checks nothing: the results that assertions would be given are not real. */
const anything: Fn = new Proxy(() => {}, {
  get: (_, key) => (key === 'then' ? undefined : anything),
  apply: () => anything,
});

export { anything as expect, anything as assert, anything as expectTypeOf, anything as assertType };

export const vi: object = new Proxy(
  {},
  {
    get(_, key) {
      if (key === 'setConfig') return anything;
      throw new Error(
        `vi.${String(key)} needs vitest's own runner. Keep mocks and fake timers out of a gated benchmark`,
      );
    },
  },
);

/** Runs the hooks that come before a benchmark or a test. Gives the function that runs those that come after it. */
async function enter(suites: readonly Item[], context: object): Promise<Leave> {
  const hooksOf = (wanted: HookName): Fn[] =>
    suites.flatMap(({ hooks }) => hooks.flatMap(([name, fn]) => (name === wanted ? fn : [])));
  const after: Fn[] = [];
  for (const around of [...hooksOf('aroundAll'), ...hooksOf('aroundEach')])
    after.push((await wrap((use) => around(use, context))).leave);
  after.push(...hooksOf('afterAll'), ...hooksOf('afterEach'));
  for (const before of [...hooksOf('beforeAll'), ...hooksOf('beforeEach')]) {
    const cleanUp = await before(context);
    if (typeof cleanUp === 'function') after.push(cleanUp as Fn);
  }
  return async () => {
    for (const each of after.toReversed()) await each(context);
  };
}

function benchTask(name: string, { fn, options }: Item, suites: readonly Item[]): FoundTask {
  return {
    name,
    async open() {
      const leave = await enter(suites, {});
      const call = await hookedTask(name, fn, options, { name, opts: {} }).open();
      return { ...call, close: () => Promise.resolve(call.close?.()).then(leave) };
    },
  };
}

async function runTest(
  path: string,
  { name, fn, fixtures = {}, written }: Item,
  suites: readonly Item[],
): Promise<void> {
  const result = { latency: OLD_RESULT, throughput: OLD_RESULT, period: 1, totalTime: 1 };
  const register = (own: unknown, ...rest: unknown[]): object => {
    const task = hookedTask(pathName(path, nameOf(own)), functionIn(rest)!, optionsIn(rest), { name: nameOf(own) });
    return { task, run: () => offers.offer([task]).then(() => result) };
  };
  const bench = Object.assign(register, {
    from: () => ({ run: async () => result }),
    compare: (...all: { task?: FoundTask }[]) =>
      offers.offer(all.flatMap((each) => each?.task ?? [])).then(() => ({ get: () => result })),
  });
  const skip = (condition?: unknown): void => {
    if (condition !== false) throw SKIPPED;
  };
  const { signal } = new AbortController();
  const context = {
    bench,
    expect: anything,
    task: { name },
    signal,
    skip,
    onTestFinished,
    onTestFailed,
    annotate: anything,
  };
  const leave = await enter(suites, context);
  finishers.push(await setUpFixtures(fixtures, written!, context));
  try {
    await fn(context);
  } catch (error) {
    if (error !== SKIPPED) throw error;
  }
  for (const finish of finishers.splice(0).reverse()) await finish(context);
  await leave();
}

async function collect(suite: Item): Promise<void> {
  current = suite;
  await suite.fn(test);
  for (const child of suite.children) if (child.type === 'suite') await collect(child);
}

const hasOnly = (item: Item): boolean => item.mode === 'only' || item.children.some(hasOnly);

async function walk(suites: readonly Item[]): Promise<void> {
  const { children } = suites[suites.length - 1];
  for (const item of children.some(hasOnly) ? children.filter(hasOnly) : children) {
    const path = pathName(...suites.map(({ name }) => name), item.name);
    if (item.type === 'suite') await walk([...suites, item]);
    else if (item.type === 'bench') await offers.offer([benchTask(path, item, suites)]);
    else if (offers.wanted?.startsWith(path) ?? true) await runTest(path, item, suites);
  }
}

offers.suites.push(() => collect(root).then(() => walk([root])));
