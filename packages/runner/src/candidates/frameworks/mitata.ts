// Stands in for mitata.
import { type Call, type FoundTask, offers, pathName } from './offer.js';

type Fn = (...args: unknown[]) => unknown;
type Args = Readonly<Record<string, unknown>>;
/** What a generator may yield in place of a function. The numbered functions make the arguments of each call. */
type Computed = { bench?: Fn; manual?: Fn } & Record<number, Fn>;

const STATS = { avg: 1, min: 1, max: 1, p25: 1, p50: 1, p75: 1, p99: 1, p999: 1, ticks: 1, samples: [1] } as const;
const trials: B[] = [];
let groups: readonly string[] = [];

export const flags = { compact: 1, baseline: 2 } as const;
export const sink: { value?: unknown } = {};

export function do_not_optimize(value: unknown): void {
  sink.value = value;
}

async function callOf(fn: Fn, args: Args): Promise<Call> {
  const state = { get: (name: string): unknown => args[name] };
  if (!fn.constructor.name.endsWith('GeneratorFunction'))
    return fn.length === 0 ? { run: fn } : { loops: true, run: (turns) => fn(Object.assign(turns as object, state)) };
  const generator = fn(state) as AsyncGenerator<Fn | Computed>;
  const { value } = await generator.next();
  const close = (): unknown => generator.next();
  if (typeof value === 'function') return { run: value, close };
  const run = value?.bench ?? value?.manual;
  if (typeof run !== 'function') throw new TypeError('its generator has to yield the function to measure');
  const makers = Array.from({ length: run.length }, (_, i): Fn => value[i]);
  return { input: () => Promise.all(makers.map((make) => make())), run: (all) => run(...(all as unknown[])), close };
}

export class B {
  private readonly groups: readonly string[] = groups;
  private readonly values: Map<string, readonly unknown[]> = new Map();
  private found: FoundTask[] | undefined;

  constructor(
    private alias: string,
    private readonly fn: Fn,
  ) {}

  /** One for each combination of its arguments. An argument that its name leaves out is added to that. */
  get tasks(): FoundTask[] {
    let all: Args[] = [{}];
    for (const [key, values] of this.values)
      all = values.flatMap((value) => all.map((args) => ({ ...args, [key]: value })));
    this.found ??= all.map((args) => {
      const name = Object.entries(args).reduce(
        (text, [key, value]) =>
          text.includes(`$${key}`)
            ? text.replaceAll(`$${key}`, () => String(value))
            : `${text} ${key}=${String(value)}`,
        this.alias,
      );
      return { name: pathName(...this.groups, name), open: () => callOf(this.fn, args) };
    });
    return this.found;
  }

  get result(): object {
    return { alias: this.alias, runs: this.tasks.map(({ name }) => ({ name, args: {}, stats: STATS })) };
  }

  name(alias: string): this {
    this.alias = alias;
    return this;
  }

  args(key: unknown, values?: unknown): this {
    const given = typeof key === 'string' ? { [key]: values } : key === null || Array.isArray(key) ? { x: key } : key;
    for (const [name, list] of Object.entries(given as object)) {
      if (list) this.values.set(name, list);
      else this.values.delete(name);
    }
    return this;
  }

  range(key: string, from: number, to: number, factor = 8): this {
    return this.series(key, from, to, (value) => value * factor);
  }

  dense_range(key: string, from: number, to: number, stride = 1): this {
    return this.series(key, from, to, (value) => value + stride);
  }

  readonly gc = (): this => this;
  readonly compact = (): this => this;
  readonly baseline = (): this => this;
  readonly highlight = (): this => this;

  run(): Promise<object> {
    return offers.offer(this.tasks).then(() => this.result);
  }

  private series(key: string, from: number, to: number, next: (value: number) => number): this {
    const values: number[] = [];
    for (let value = from; value < to && value !== values.at(-1); value = next(value)) values.push(value);
    return this.args(key, [...values, to]);
  }
}

export function bench(name: string | Fn, fn?: Fn): B {
  trials.push(typeof name === 'function' ? new B(name.name, name) : new B(name, fn!));
  return trials[trials.length - 1];
}

export function group(name: string | { name?: string } | Fn, body?: Fn): unknown {
  if (typeof name === 'function') return (name as Fn)();
  const outer = groups;
  const leave = (): void => {
    groups = outer;
  };
  groups = [...outer, typeof name === 'string' ? name : (name?.name ?? '')];
  const result = body!();
  return result instanceof Promise ? result.then(leave) : leave();
}

export { bench as baseline, group as summary, group as compact, group as boxplot, group as barplot, group as lineplot };

export async function run({ filter = /(?:)/ }: { filter?: RegExp } = {}): Promise<object> {
  const chosen = trials.splice(0).filter((trial) => filter.test((trial.result as { alias: string }).alias));
  await offers.offer(chosen.flatMap(({ tasks }) => tasks));
  return { context: { cpu: {} }, layout: [], benchmarks: chosen.map(({ result }) => result) };
}

export function measure(fn: Fn, { args = {} }: { args?: Args } = {}): Promise<object> {
  return offers.offer([{ name: pathName(fn.name), open: () => callOf(fn, args) }]).then(() => STATS);
}

offers.suites.push(() => run());
