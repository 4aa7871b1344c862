// Measures a benchmark that takes no size: a plain function, or a task of a benchmark framework.
import { seededRandom } from '../../base/random.js';
import type { TaskFile } from '../../candidates/frameworks/load.js';
import type { Call } from '../../candidates/frameworks/offer.js';
import { UNSIZED } from '../benchmark.js';
import { Failed } from '../failure.js';
import { failureOf, isThenable } from './failure.js';
import { BLIND_WARM_MS, host, type StepCounter, type Tally } from './host.js';
import type { CreateTask } from './task.js';

export type CallSetup = { readonly id: string; readonly seed: number } & (TaskFile | { readonly file: string });

/** A batch is long enough for the clock's own cost to vanish, and its inputs are few enough to stay in the caches. */
const BATCH = { ms: 0.25, inputs: 256, inputMs: 1 } as const;
/** Warm-up goes on until the optimiser has been idle for `idleMs`. */
const WARM = { leastMs: 25, idleMs: 15, mostMs: 200 } as const;
/** A sample whose hooks are far slower than its calls ends after this many times its length. */
const MOST_OVERRUN = 5;
/** How many samples of a process may be taken again because the optimiser ran in them. */
const MOST_SPOILT = 4;
const COUNT = { calls: 8, steps: 1_000_000 } as const;

/** What stands around the calls, and leaves the hooks out. */
interface Meter {
  begin(): void;
  end(): void;
}

class Caller implements Meter {
  /** Keeps the compiler from dropping a call whose result is not used. */
  result: unknown;
  private batch = 1;
  private ms = 0;
  private began = 0;

  constructor(private readonly call: Call) {}

  begin(): void {
    this.began = host.now();
  }

  end(): void {
    this.ms += host.now() - this.began;
  }

  /** The nanoseconds of one call: all the time over all the calls, so that collections count. */
  async time(ms: number): Promise<number> {
    const { input, beforeEach, afterEach, loops } = this.call;
    const readProcessorClock = host.startProcessorClock();
    const start = host.now();
    let calls = 0;
    this.ms = 0;
    do {
      const [before, timed] = [host.now(), this.ms];
      await this.repeat(this.batch, this);
      calls += this.batch;
      if (beforeEach || afterEach) continue;
      const byCalls = (loops ? ms : BATCH.ms) / (this.ms - timed);
      const byInputs = input ? Math.min(BATCH.inputs / this.batch, BATCH.inputMs / (host.now() - before)) : Infinity;
      this.batch = Math.ceil(this.batch * Math.min(8, byCalls, byInputs));
    } while (this.ms < ms && host.now() - start < MOST_OVERRUN * ms);
    const timedMs = Math.min(this.ms, readProcessorClock() ?? Infinity);
    return Math.max(0.01, (timedMs * 1e6) / calls);
  }

  async repeat(count: number, meter: Meter): Promise<void> {
    const { call } = this;
    let stage = 'in a hook';
    try {
      const inputs = await this.prepare(count);
      stage = 'in run';
      if (call.loops) await call.run(turnsOf(count, meter));
      else {
        meter.begin();
        for (let done = this.callFrom(0, count, inputs); done < count; done = this.callFrom(done + 1, count, inputs))
          await this.result;
        meter.end();
      }
      stage = 'in a hook';
      if (call.afterEach) await call.afterEach();
    } catch (error) {
      throw new Failed(failureOf(error, stage));
    }
  }

  private async prepare(count: number): Promise<unknown[]> {
    const { input, beforeEach } = this.call;
    const inputs: unknown[] = [];
    while (input && inputs.length < count) inputs.push(await input());
    await beforeEach?.();
    return inputs;
  }

  /** Calls until one gives a promise, and gives that call's index, or else `count`. */
  private callFrom(first: number, count: number, inputs: readonly unknown[]): number {
    const { run, input } = this.call;
    for (let i = first; i < count; i++) {
      this.result = input ? run(inputs[i]) : run();
      if (isThenable(this.result)) return i;
    }
    return count;
  }
}

/** For code with a loop of its own, which is measured from its first turn to its last. */
function turnsOf(count: number, meter: Meter): object {
  let turn = 0;
  const next = (): { done: boolean } => {
    if (turn === 0) meter.begin();
    if (turn === count) meter.end();
    return { done: turn++ >= count };
  };
  return { [Symbol.iterator]: () => ({ next }), [Symbol.asyncIterator]: () => ({ next }) };
}

async function stepsOf(caller: Caller, counter: StepCounter): Promise<number> {
  const tallies: Tally[] = [];
  const meter = { begin: () => counter.take(), end: () => tallies.push(counter.tally()) };
  const total = (): number => tallies.reduce((sum, tally) => sum + counter.stepsIn(tally), 0);
  // The first call may fill caches that the later ones use.
  await caller.repeat(1, meter);
  if (total() < COUNT.steps) tallies.length = 0;
  while (tallies.length < COUNT.calls && total() < COUNT.steps) await caller.repeat(1, meter);
  return total() / tallies.length;
}

async function callOf(setup: CallSetup): Promise<Call> {
  if ('cwd' in setup) return (await import('../../candidates/frameworks/load.js')).openTask(setup, setup.id);
  const subject = await (await import('../../candidates/subject-module.js')).subjectIn(setup.file, setup.id);
  const random = seededRandom(setup.seed);
  return { run: subject.run.bind(subject), input: subject.setup?.bind(subject, UNSIZED, random) };
}

export const createTask: CreateTask<CallSetup> = async (setup, counter) => {
  const call = await callOf(setup);
  const caller = new Caller(call);
  let spoilt = 0;
  return {
    async warm(_, report) {
      const start = host.now();
      let [now, compiled] = [start, start];
      const leastMs = WARM.leastMs + (host.hidesOptimiser ? BLIND_WARM_MS : 0);
      while (now - start < leastMs || (now - compiled < WARM.idleMs && now - start < WARM.mostMs)) {
        report(UNSIZED);
        await caller.time(4);
        now = host.now();
        if (host.takeCompileMs() > 0) compiled = now;
      }
      return [UNSIZED];
    },
    async slice({ turn }) {
      const start = host.now();
      const ns = await caller.time(turn.sampleMs);
      const isSpoilt = host.takeCompileMs() > 0.1 * (host.now() - start);
      return isSpoilt && spoilt++ < MOST_SPOILT ? { nsSoFar: null } : { ns, coverage: 1 };
    },
    count: async () => ({ steps: await stepsOf(caller, counter!), operations: 1 }),
    finish: async () => void (await call.close?.()),
  };
};
