// A benchmark file runs with stand-ins for its framework. Where the framework would start measuring, its stand-in offers
// the tasks here. The file is held at the offer that has the wanted task, so the task finds the state that it would have.

/** What the engine needs in order to call a benchmark over and over. Any of these may return a promise. */
export interface Call {
  run(input?: unknown): unknown;
  /** Makes the input of one call, unmeasured. Several may be made ahead. */
  input?(): unknown;
  /** Unmeasured, around every call. */
  beforeEach?(): unknown;
  afterEach?(): unknown;
  /** Whether `run` has the loop itself: it is given an iterable, and does one call's work for each element. */
  readonly loops?: boolean;
  close?(): unknown;
}

export interface FoundTask {
  readonly name: string;
  /** Runs the hooks that come before its calls. */
  open(): Promise<Call>;
}

/** Unwinds a file whose framework measures synchronously. It is no error. */
export const HELD: unique symbol = Symbol('held');

export class Offers {
  /** Of all the tasks so far. A name that comes again is numbered. */
  readonly names: string[] = [];
  /** Suites that have been made. Each offers what it has not yet, in case the file never runs it. */
  readonly suites: (() => unknown)[] = [];
  readonly held: Promise<FoundTask>;
  private hold!: (task: FoundTask) => void;
  private readonly seen: WeakSet<FoundTask> = new WeakSet();
  /** Lets the file go on to its own clean-up. */
  release: () => void = () => {};

  /** With no `wanted`, the tasks are only listed. */
  constructor(readonly wanted: string | null) {
    this.held = new Promise((resolve) => {
      this.hold = resolve;
    });
  }

  get isHolding(): boolean {
    return this.wanted !== null && this.names.includes(this.wanted);
  }

  async offer(tasks: readonly FoundTask[]): Promise<void> {
    if (!this.enter(tasks)) return;
    await new Promise<void>((resolve) => {
      this.release = resolve;
    });
  }

  offerSync(tasks: readonly FoundTask[]): void {
    if (this.enter(tasks)) throw HELD;
  }

  /** Gives whether the wanted task is among these. */
  enter(tasks: readonly FoundTask[]): boolean {
    let isWanted = false;
    for (const task of tasks.filter((each) => !this.seen.has(each))) {
      this.seen.add(task);
      let name = task.name;
      for (let count = 2; this.names.includes(name); count++) name = `${task.name} (${count})`;
      this.names.push(name);
      if (name !== this.wanted) continue;
      isWanted = true;
      this.hold(task);
    }
    return isWanted;
  }
}

/** A process loads one benchmark file. */
export let offers: Offers;

export function startOffers(wanted: string | null): Offers {
  offers = new Offers(wanted);
  return offers;
}

export function pathName(...names: readonly (string | undefined)[]): string {
  return names.filter(Boolean).join(' > ') || 'anonymous';
}
