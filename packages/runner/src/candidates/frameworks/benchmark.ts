// Stands in for benchmark.js.
import { type Call, type FoundTask, offers, pathName } from './offer.js';

type Fn = (this: unknown, ...args: unknown[]) => unknown;
type Code = Fn | string;

interface Options {
  readonly name?: string;
  readonly fn?: Code;
  readonly setup?: Code;
  readonly teardown?: Code;
  readonly defer?: boolean;
  readonly async?: boolean;
}

/** A name, a function and options, of which any may be left out. */
function optionsOf(args: readonly unknown[]): Options {
  const [first, second] = args.filter((each) => typeof each === 'string' || typeof each === 'function');
  const options: Options = args.find((each) => typeof each === 'object') ?? {};
  const isNamed = typeof first === 'string' && (second !== undefined || !('name' in options));
  return {
    ...options,
    ...(isNamed ? { name: first } : first && { fn: first }),
    ...(second && { fn: second }),
  } as Options;
}

function bodyOf(code: Code = ''): string {
  return typeof code === 'string' ? code : (/^[^{]*\{(.*)\}\s*$/s.exec(String(code))?.[1] ?? '');
}

/** benchmark.js pastes the three into one function, so `fn` may use the variables of `setup`. */
function pasted({ setup, fn, teardown }: Options): Fn {
  const parameter = (typeof fn === 'function' && /^[^(]*\(\s*([\w$]+)/.exec(String(fn))?.[1]) || 'deferred';
  return new Function(
    `${bodyOf(setup)}\n;return [function(${parameter}){${bodyOf(fn)}\n},function(){${bodyOf(teardown)}\n}]`,
  ) as Fn;
}

async function callOf(self: Benchmark): Promise<Call> {
  const callWith = (fn: Fn, teardown?: Fn): Call => ({
    run: self.defer
      ? () =>
          new Promise((resolve) => {
            const deferred = { benchmark: self, resolve };
            fn.call(deferred, deferred);
          })
      : fn.bind(self),
    close: () => teardown?.call(self),
  });
  const { setup, fn, teardown } = self;
  if (![setup, fn, teardown].some((code) => typeof code === 'string')) {
    (setup as Fn | undefined)?.call(self);
    const call = callWith(fn as Fn, teardown as Fn | undefined);
    try {
      if (setup !== undefined) await call.run();
      return call;
    } catch (error) {
      if (!(error instanceof ReferenceError)) throw error;
    }
  }
  return callWith(...(pasted(self).call(self) as [Fn, Fn]));
}

/** Listeners may set up and tear down, so those of `start` are called. The others would only print made-up results. */
function listen(listeners: [string, Fn][], owner: object, wanted: string, target: object): void {
  const own = (owner as Record<string, Fn | undefined>)[`on${wanted[0].toUpperCase()}${wanted.slice(1)}`];
  const added = listeners.flatMap(([types, fn]) => (types.split(' ').includes(wanted) ? fn : []));
  for (const listener of [own ?? [], added].flat())
    listener.call(owner, { type: wanted, target, currentTarget: owner });
}

interface Benchmark extends Options {
  readonly listeners: [string, Fn][];
  readonly task: FoundTask;
}

const RESULT = {
  hz: 1,
  count: 1,
  cycles: 1,
  times: { period: 1 },
  stats: { mean: 1, rme: 0, moe: 0, deviation: 0, sample: [1] },
};

function benchmarkOf(args: readonly unknown[], suite?: Suite): Benchmark {
  const options = optionsOf(args);
  const listeners: [string, Fn][] = [];
  const self = {
    ...RESULT,
    ...options,
    listeners,
    task: {
      name: pathName(suite?.name, options.name),
      open(): Promise<Call> {
        listen(listeners, self, 'start', self);
        return callOf(self);
      },
    },
    on(types: string, listener: Fn): object {
      listeners.push([types, listener]);
      return self;
    },
    run({ async }: Options = {}): object {
      start([self], async, () => listen(listeners, self, 'complete', self));
      return self;
    },
    toString: () => String(options.name),
  };
  offers.suites.push(() => offers.enter([self.task]));
  return self;
}

function start(all: readonly Benchmark[], isAsync: boolean | undefined, complete: () => void): void {
  const tasks = all.map(({ task }) => task);
  if (isAsync || all.some(({ async, defer }) => async || defer)) void offers.offer(tasks).then(complete);
  else {
    offers.offerSync(tasks);
    complete();
  }
}

/** Like the real one, a list of its benchmarks. */
class Suite extends Array<Benchmark> {
  static override readonly [Symbol.species]: ArrayConstructor = Array;
  name?: string;
  private readonly listeners: [string, Fn][] = [];

  add(...args: unknown[]): this {
    this.push(benchmarkOf(args, this));
    return this;
  }

  on(types: string, listener: Fn): this {
    this.listeners.push([types, listener]);
    return this;
  }

  run({ async }: Options = {}): this {
    listen(this.listeners, this, 'start', this[0]);
    start(this, async, () => listen(this.listeners, this, 'complete', this[this.length - 1]));
    return this;
  }
}

// As in lodash, these two take a name in place of a function. Every benchmark passes for "fastest" and "slowest".
Object.assign(Suite.prototype, {
  filter(this: Suite, by: string | Fn): Suite {
    const kept = typeof by === 'string' ? this : Array.from(this).filter(by);
    return Object.assign(new Suite(), kept);
  },
  map(this: Suite, by: keyof Benchmark | Fn): unknown[] {
    return Array.from(this, typeof by === 'string' ? (each): unknown => each[by] : by);
  },
});

// Both may be called with or without `new`.
function newSuite(...args: unknown[]): Suite {
  return Object.assign(new Suite(), optionsOf(args));
}
newSuite.options = {};

function newBenchmark(...args: unknown[]): Benchmark {
  return benchmarkOf(args);
}
Object.assign(newBenchmark, { Suite: newSuite, options: {}, platform: {}, support: {}, formatNumber: String });

export { newBenchmark as default, newBenchmark as 'module.exports', newSuite as Suite };
