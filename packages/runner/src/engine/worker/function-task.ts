// Measures the user's own function. It may change its input, so every call gets a fresh one.

import { type Random, seededRandom } from '../../base/random.js';
import type { Subject } from '../../candidates/subject.js';
import { subjectIn } from '../../candidates/subject-module.js';
import { Failed } from '../failure.js';
import type { Input } from '../protocol.js';
import { failureOf, isThenable } from './failure.js';
import { host, type StepCounter, type Tally } from './host.js';
import { type Counting, type Gauge, Stretches, subjectTask, type Timing } from './subject-task.js';
import type { CreateTask } from './task.js';

export interface FunctionSetup {
  readonly file: string;
  readonly id: string;
  readonly seed: number;
}

function nsSince(start: number): number {
  return Math.max(1, (host.now() - start || host.tickMs / 2) * 1e6);
}

/** Work is steps, of `setup` too, plus elements. No clock enters it, so the counts repeat exactly. */
const WORK = { batch: 20_000, ample: 200_000, most: 1_000_000, mostWithSetup: 3_000_000 } as const;
const MOST_BATCHES = 12;
const LEAST_CALLS = 4;
/** The inputs of one timed batch fit a core's own caches, and its calls last long enough for the clock to see. */
const BATCH = { elements: 4096, calls: 64, ns: 200_000 } as const;

/** The steps of the clock that a batch should last. */
const TICKS = 40;

/** From this size on, an input is weighed if the steps could have visited a square of it. */
const MATRIX = { size: 100, cellsPerStep: 8 } as const;

class FunctionGauge implements Gauge {
  /** Keeps the compiler from dropping a call whose result is not used. */
  result: unknown;
  private leastSize = Infinity;

  constructor(
    private readonly subject: Subject,
    private readonly seed: number,
  ) {}

  async count({ size }: Input, ms: number, counter: StepCounter): Promise<Counting> {
    const random = seededRandom(this.seed, size);
    const start = host.now();
    const tallies: Tally[] = [];
    const means: number[] = [];
    // The module's own start is no part of any setup.
    counter.take();
    let [calls, steps, setupSteps, setupNs, callNs, wasCut] = [0, 0, 0, 0, 0, false];
    for (let batch = 1; !wasCut; ) {
      const before = host.now();
      const inputs = await this.inputs(batch, size, random);
      setupNs = nsSince(before) / batch;
      setupSteps = counter.take() / batch;
      callNs = (await this.call(inputs)) / batch;
      tallies.push(counter.tally());
      means.push(counter.stepsIn(tallies[tallies.length - 1]) / batch);
      calls += batch;
      steps += means[means.length - 1] * batch;
      const work = steps + calls * (setupSteps + size);
      const isSteady = means.length > (work > WORK.ample ? 1 : 2) && Math.max(...means) <= 1.02 * Math.min(...means);
      // However dear the setup, one input alone may be a lucky one.
      const isSpent = steps > WORK.most || (work > WORK.mostWithSetup && calls >= LEAST_CALLS);
      if (isSteady || isSpent || means.length === MOST_BATCHES) break;
      batch = Math.min(8, Math.ceil((WORK.batch * calls) / work));
      wasCut = nsSince(start) + batch * (setupNs + callNs) > ms * 1e6;
    }
    const mayBeMatrix = size >= MATRIX.size && steps / calls > (size * size) / MATRIX.cellsPerStep;
    const inputBytes = mayBeMatrix && !wasCut ? await this.weigh(size, random) : undefined;
    return { tallies, calls, setupSteps, inputBytes, setupNs, callNs, wasCut };
  }

  async time({ size }: Input, ms: number): Promise<Timing> {
    const random = seededRandom(this.seed, size);
    const start = host.now();
    const stretches = new Stretches();
    let callNs = 0;
    // Three batches outvote a slow one, unless they are so long that little can disturb them.
    const slices = (): number => (stretches.count >= 3 ? 1 : callNs > 2e6 ? 4 : 20);
    for (let batch = 1; stretches.count === 0 || nsSince(start) < slices() * ms * 1e6; ) {
      const before = host.now();
      const inputs = await this.inputs(batch, size, random);
      const setupNs = nsSince(before) / batch;
      // A long setup pushes the function's code and the clock's out of the caches, which a short call would pay for.
      if (size > BATCH.elements && this.leastSize < size && callNs < BATCH.ns) {
        for (let i = 0; i < 2; i++) await this.call(await this.inputs(1, this.leastSize, random));
      }
      callNs = (await this.call(inputs)) / batch;
      // A coarse clock needs longer batches, as far as their inputs can be made in the time.
      const visible = Math.floor(Math.min((TICKS * host.tickMs * 1e6) / callNs, (4 * ms * 1e6) / setupNs));
      if (visible <= 4 * batch) stretches.add({ callNs, setupNs }, batch);
      batch = Math.max(visible, Math.ceil(Math.min(BATCH.calls, BATCH.elements / size, BATCH.ns / callNs)));
    }
    this.leastSize = Math.min(this.leastSize, size);
    return stretches.typical;
  }

  private async weigh(size: number, random: Random): Promise<number> {
    this.result = undefined;
    const before = await host.bytesInUse();
    this.result = await this.inputs(1, size, random);
    return (await host.bytesInUse()) - before;
  }

  private async inputs(count: number, size: number, random: Random): Promise<unknown[]> {
    const inputs: unknown[] = [];
    try {
      while (inputs.length < count) {
        const input = this.subject.setup ? this.subject.setup(size, random) : size;
        inputs.push(isThenable(input) ? await input : input);
      }
    } catch (error) {
      throw new Failed(failureOf(error, 'in setup'));
    }
    return inputs;
  }

  /** Gives the nanoseconds that all the calls took. */
  private async call(inputs: readonly unknown[]): Promise<number> {
    const start = host.now();
    try {
      for (let i = 0; i < inputs.length; i++) {
        this.result = this.subject.run(inputs[i]);
        if (isThenable(this.result)) await this.result;
      }
    } catch (error) {
      throw new Failed(failureOf(error, 'in run'));
    }
    return nsSince(start);
  }
}

export const createTask: CreateTask<FunctionSetup> = async ({ file, id, seed }, counter) =>
  subjectTask(new FunctionGauge(await subjectIn(file, id), seed), counter);
