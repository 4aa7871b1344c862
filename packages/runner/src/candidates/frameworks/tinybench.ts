// Stands in for tinybench. It is our own copy with empty tasks, so that a file finds the events and results it expects.
import { Bench as RealBench, type Task } from 'tinybench';
import { type FoundTask, offers, pathName } from './offer.js';

export * from 'tinybench';

type Hook = (this: unknown, ...args: unknown[]) => unknown;
export type TaskHooks = Partial<Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', Hook>>;
export type BenchHooks = Partial<Record<'setup' | 'teardown', Hook>>;

const ONCE = { time: 0, iterations: 1, warmupTime: 0, warmupIterations: 1 } as const;
/** The fields of a result that tinybench had until version 5. */
const OLD_FIELDS: readonly string[] = 'hz mean min max variance sd sem df critical moe rme p75 p99 p995 p999'.split(
  ' ',
);
export const OLD_RESULT: object = { ...Object.fromEntries(OLD_FIELDS.map((field) => [field, 1])), samples: [1] };

/** A task with tinybench's hooks, which get `self` where tinybench gives its `Task`. */
export function hookedTask(name: string, fn: Hook, hooks: TaskHooks & BenchHooks, self: object): FoundTask {
  return {
    name,
    async open() {
      await hooks.setup?.(self, 'run');
      await hooks.beforeAll?.call(self, 'run');
      return {
        run: fn.bind(self),
        beforeEach: hooks.beforeEach?.bind(self, 'run'),
        afterEach: hooks.afterEach?.bind(self, 'run'),
        async close() {
          await hooks.afterAll?.call(self, 'run');
          await hooks.teardown?.(self, 'run');
        },
      };
    },
  };
}

export class Bench extends RealBench {
  readonly #found: WeakMap<Task, FoundTask> = new WeakMap();
  readonly #hooks: BenchHooks;

  constructor(options: BenchHooks & { name?: string } = {}) {
    super({ ...ONCE, name: options.name });
    this.#hooks = { setup: options.setup, teardown: options.teardown };
    // What earlier versions had.
    Object.assign(this, { opts: options, warmup: async () => {}, todo: () => this });
    offers.suites.push(() => offers.enter(this.#tasks));
  }

  get #tasks(): FoundTask[] {
    return this.tasks.flatMap((task) => this.#found.get(task) ?? []);
  }

  override add(name: string, fn: unknown, hooks: object = {}): this {
    // Until version 3, a task replaced the one that had its name.
    this.remove(name);
    super.add(name, () => {}, { async: false });
    const task = this.getTask(name)!;
    Object.defineProperty(task, 'result', {
      get: () => ({ ...OLD_RESULT, ...Reflect.get(Object.getPrototypeOf(task), 'result', task) }),
    });
    this.#found.set(task, hookedTask(pathName(this.name, name), fn as Hook, { ...hooks, ...this.#hooks }, task));
    return this;
  }

  override async run(): Promise<Task[]> {
    await offers.offer(this.#tasks);
    return super.run();
  }

  override runSync(): Task[] {
    offers.offerSync(this.#tasks);
    return super.runSync();
  }
}

export default Bench;
