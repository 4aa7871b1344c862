// Runs one round: starts its processes, lets them take turns, and files what they report and how they fail.
import { InputError } from '../base/errors.js';
import type { Metric, Pace, Round, Sample, Session } from './benchmark.js';
import { Failed, type Failure, isLimit, LATE } from './failure.js';
import type { Runtime } from './runtime.js';
import type { Results, Samples } from './samples.js';

const DEFAULT_PACE: Pace = { sampleMs: 1.5, turnMs: 1.5, wholeMs: 0 };
/** A count that starts just before the deadline gets this long, to be of some use. */
const LEAST_COUNT_MS = 300;

/** What a round has for one benchmark to do. */
export interface Work {
  readonly results: Results;
  readonly sizes: readonly number[];
}

/** Work whose process is alive. It gets no more once it has failed at `stoppedAt` or below. */
interface Process extends Work {
  readonly session: Session;
  readonly taken: number[];
  stoppedAt: number;
}

interface Setting {
  readonly runtime: Runtime;
  readonly now: () => number;
  readonly deadline: number;
}

function leadingMetric({ metrics }: Round): 'time' | 'steps' {
  return metrics.includes('steps') ? 'steps' : 'time';
}

/** A round's benchmarks that have anything to do, each with the sizes that it can still be measured at. */
export function workOf(round: Round, seen: Samples): Work[] {
  const metric = leadingMetric(round);
  return round.benchmarks.flatMap((benchmark) => {
    const results = seen.of(benchmark);
    const sizes = round.sizes(benchmark).filter((size) => results.canMeasure(metric, size));
    const first = sizes[0] ?? round.next?.(results, [], seen.leftMs);
    return first !== undefined && results.canMeasure(metric, first) ? { results, sizes } : [];
  });
}

/** The one place that decides what a failure means for a benchmark. */
function blame(results: Results, metric: Metric, failure: Failure): void {
  const { cause, size } = failure;
  if (cause === 'input') throw new InputError(failure.message);
  const limited = metric === 'pause' ? 'time' : metric;
  // Code that is sound when timed only goes without the figure if counting or weighing stalls or ends its process.
  const isExcused = limited !== 'time' && results.processes.time > 0 && cause !== 'wrong' && cause !== 'threw';
  const findsLeastSize = metric === 'steps' || results.unsupported.has('steps');
  if (cause === 'unsupported' && limited !== 'time') {
    results.unsupported.add(metric);
    // It may have thrown only because it was counted in another runtime than its own.
    if (metric === 'steps' && results.processes.time === 0) results.refusal = null;
  } else if (
    size !== undefined &&
    cause === 'threw' &&
    size < (results.benchmark.mayRefuseBelow ?? 0) &&
    findsLeastSize
  ) {
    results.refusal = { ...failure, size };
    results.points.clear();
  } else if (isLimit(failure) || isExcused) {
    if ((size ?? 0) < (results.limits[limited]?.size ?? Infinity))
      results.limits[limited] = { ...failure, size: size ?? 0 };
  } else results.failure ??= failure;
}

/** Calls `work` on each item, `most` at a time. After an error it starts no more, and waits for those under way. */
async function inParallel<T>(items: readonly T[], most: number, work: (item: T) => Promise<void>): Promise<void> {
  const waiting = [...items];
  const errors: unknown[] = [];
  const drain = async (): Promise<void> => {
    while (waiting.length > 0 && errors.length === 0) await work(waiting.shift()!).catch((error) => errors.push(error));
  };
  await Promise.all(Array.from({ length: most }, drain));
  if (errors.length > 0) throw errors[0];
}

export class RoundRunner {
  private readonly metric: 'time' | 'steps';
  private readonly sessions: Set<Session> = new Set();
  /** By size, each rival's time so far. */
  private readonly rivalNs: Map<number, Map<Results, number>> = new Map();

  constructor(
    private readonly round: Round,
    private readonly number: number,
    private readonly setting: Setting,
  ) {
    this.metric = leadingMetric(round);
  }

  async run(work: readonly Work[]): Promise<void> {
    const { concurrency, memoryBytes } = this.setting.runtime;
    const largest = Math.max(1, ...work.map(({ results, sizes }) => results.benchmark.bytesFor?.(sizes) ?? 0));
    const together = Math.max(1, Math.floor(memoryBytes / largest));
    try {
      // Counts read no clock, so their processes run side by side.
      if (this.metric === 'steps') await inParallel(work, Math.min(concurrency, together), (each) => this.count(each));
      else
        for (let first = 0; first < work.length; first += together)
          await this.time(work.slice(first, first + together));
    } finally {
      await this.close([...this.sessions]);
    }
  }

  private get leftMs(): number {
    return this.setting.deadline - this.setting.now();
  }

  private allowanceOf({ results }: Work): number {
    const { allowanceMs } = this.round;
    return typeof allowanceMs === 'number' ? allowanceMs : allowanceMs(results.benchmark);
  }

  private async count(work: Work): Promise<void> {
    const { required } = this.round;
    const most = this.allowanceOf(work);
    const running = (required || this.leftMs > 0) && (await this.start(work));
    if (!running) return;
    const { results, session } = running;
    for (let size = this.nextOf(running); size !== undefined; size = this.nextOf(running)) {
      running.taken.push(size);
      const allowanceMs = required ? most : Math.min(most, Math.max(LEAST_COUNT_MS, this.leftMs));
      const request = { allowanceMs, leftMs: this.leftMs, operations: this.round.operations?.(size) };
      const count = await this.attempt(running, 'steps', size, () => session.count(size, request));
      if (count === undefined) continue;
      results.pointAt(size).count = count;
      for (const [smaller, steps] of count.revised ?? []) {
        const point = results.points.get(smaller);
        if (point?.count) point.count = { ...point.count, steps };
      }
    }
    await this.close([session]);
  }

  /**
   * Starts and warms the processes side by side. All are started first, as a warm-up may have to wait for its tapes, and
   * the slowest go first, so that no core idles at the end.
   */
  private async prepare(work: readonly Work[]): Promise<Map<Work, Process>> {
    const { runtime, now } = this.setting;
    const lanes = Math.min(work.length, runtime.concurrency);
    const starting = new Map<Work, Promise<unknown>>();
    const started = new Map<Work, Process>();
    const start = async (each: Work): Promise<void> => {
      const before = now();
      const running = await this.start(each);
      if (running) started.set(each, running);
      each.results.cost.startMs = (now() - before) / lanes;
    };
    const warm = async (each: Work): Promise<void> => {
      await starting.get(each);
      const running = started.get(each);
      // A profiler has to see the optimiser at work, or it takes an inlined function for its caller.
      if (running === undefined || this.round.metrics.includes('profile')) return;
      const { cost, limits } = each.results;
      const [before, limit] = [now(), limits.time];
      await this.warm(running);
      cost.startMs += (now() - before) / lanes;
      if (limits.time !== limit) cost.gaveUpMs = cost.startMs * lanes;
    };
    const order = work.toSorted((a, b) => b.results.cost.startMs - a.results.cost.startMs);
    const jobs = [
      ...order.map((each) => () => starting.set(each, start(each)).get(each)),
      ...order.map((each) => () => warm(each)),
    ];
    await inParallel(jobs, lanes, async (job) => void (await job()));
    return started;
  }

  /** Only one process runs at a time, so that the machine's noise hits all alike. */
  private async time(work: readonly Work[]): Promise<void> {
    const { runtime } = this.setting;
    const started = await this.prepare(work);
    // The order rotates, so that no benchmark always follows another.
    const all = work.flatMap((_, i) => started.get(work[(i + this.number) % work.length]) ?? []);
    while (this.round.metrics.includes('time')) {
      const wanted = all.map((running) => this.nextOf(running) ?? Infinity);
      const size = Math.min(...wanted);
      if (size === Infinity) break;
      await this.timeSize(
        all.filter((_, i) => wanted[i] === size),
        size,
      );
    }
    if (this.round.metrics.includes('profile')) for (const running of all) await this.profile(running);
    if (this.round.metrics.includes('bytes')) await inParallel(all, runtime.concurrency, (each) => this.weigh(each));
    await this.close(all.map(({ session }) => session));
  }

  private async start(work: Work): Promise<Process | undefined> {
    const { results, sizes } = work;
    const { processes, benchmark } = results;
    const start = {
      index: processes.time + processes.steps,
      counts: this.metric === 'steps',
      sizes,
      allowanceMs: this.allowanceOf(work),
    };
    processes[this.metric]++;
    try {
      const session = await benchmark.start(this.setting.runtime, start);
      this.sessions.add(session);
      return { ...work, session, taken: [], stoppedAt: Infinity };
    } catch (error) {
      if (!(error instanceof Failed)) throw error;
      blame(results, this.metric, error.failure);
      return undefined;
    }
  }

  private async warm(running: Process): Promise<void> {
    const { results, session } = running;
    const sizes = this.round.warmSizes?.(results.benchmark) ?? running.sizes;
    const ready = await this.attempt(running, 'time', sizes[0], () => session.warm(sizes, this.allowanceOf(running)));
    const late = ready && sizes.find((size) => !ready.includes(size));
    if (late !== undefined) blame(results, 'time', { ...LATE, size: late });
  }

  private nextOf({ results, sizes, taken, stoppedAt }: Process): number | undefined {
    const isInReach = (size: number): boolean => size < stoppedAt && results.canMeasure(this.metric, size);
    if (results.failure !== null) return undefined;
    const size =
      sizes.find((each) => !taken.includes(each) && isInReach(each)) ?? this.round.next?.(results, taken, this.leftMs);
    return size !== undefined && isInReach(size) && !taken.includes(size) ? size : undefined;
  }

  private async timeSize(all: readonly Process[], size: number): Promise<void> {
    const { now } = this.setting;
    for (const { taken, results } of all) {
      taken.push(size);
      results.cost.sizeMs.set(size, 0);
    }
    const start = now();
    let count = 0;
    do
      await this.takeTurns(
        (count % 2 === 0 ? all : all.toReversed()).filter(({ stoppedAt }) => size < stoppedAt),
        size,
      );
    while (this.round.repeats?.(++count, now() - start) && all.some(({ stoppedAt }) => size < stoppedAt));
  }

  /** Lets the processes take turns at one size until each has a sample. */
  private async takeTurns(all: readonly Process[], size: number): Promise<void> {
    const { race, metrics } = this.round;
    const pace = this.round.pace?.(size) ?? DEFAULT_PACE;
    const rivalNs = this.rivalNs.get(size) ?? new Map<Results, number>();
    this.rivalNs.set(size, rivalNs);
    const sampled = new Map<Process, Sample>();
    const waiting = [...all];
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const { results, session } = next;
      const mayStop = rivalNs.size > 0 && race?.droppable.includes(results.benchmark);
      const turn = {
        ...pace,
        allowanceMs: this.allowanceOf(next),
        bestNs: mayStop ? Math.min(...rivalNs.values()) : null,
      };
      const slice = await this.attempt(next, 'time', size, () => session.slice(size, turn));
      const ns = slice && ('ns' in slice ? slice.ns : slice.nsSoFar);
      if (ns && race?.rivals.includes(results.benchmark)) rivalNs.set(results, ns);
      else rivalNs.delete(results);
      if (slice && 'ns' in slice) sampled.set(next, slice);
      else if (slice) waiting.push(next);
    }
    for (const [running, sample] of sampled) {
      const { results, session } = running;
      const pause = metrics.includes('pause')
        ? await this.attempt(running, 'pause', size, () => session.pause(size, this.allowanceOf(running)))
        : null;
      if (pause === undefined) continue;
      results.pointAt(size).times.push({ ...sample, round: this.number });
      if (pause) results.pointAt(size).pauses.push({ ...pause, round: this.number });
    }
  }

  private async profile(running: Process): Promise<void> {
    const { results, session, sizes } = running;
    for (const size of sizes.filter((each) => each < running.stoppedAt)) {
      const turn = {
        ...(this.round.pace?.(size) ?? DEFAULT_PACE),
        allowanceMs: this.allowanceOf(running),
        bestNs: null,
      };
      results.pointAt(size).profile = await this.attempt(running, 'profile', size, async () =>
        session.profile?.(size, turn),
      );
    }
  }

  private async weigh(running: Process): Promise<void> {
    const { results, session, taken, stoppedAt } = running;
    const held = this.round.metrics.includes('time') ? taken : running.sizes;
    const sizes = held.filter(
      (size) => size < stoppedAt && results.points.get(size)?.bytes == null && results.canMeasure('bytes', size),
    );
    if (sizes.length === 0) return;
    const bytes = await this.attempt(running, 'bytes', sizes[0], () => session.weigh(sizes, this.allowanceOf(running)));
    for (const [i, size] of bytes ? sizes.entries() : []) {
      if (i < bytes!.length) results.pointAt(size).bytes = bytes![i];
      else blame(results, 'bytes', { ...LATE, size });
    }
  }

  /** Gives undefined if the job fails. A process that only gave up, or refused a size, can go on with others. */
  private async attempt<T>(
    running: Process,
    metric: Metric,
    size: number,
    job: () => Promise<T>,
  ): Promise<T | undefined> {
    const { results, taken } = running;
    const before = this.setting.now();
    try {
      return await job();
    } catch (error) {
      if (!(error instanceof Failed)) throw error;
      const failure = { size, ...error.failure };
      blame(results, metric, failure);
      if (results.refusal?.size !== size)
        running.stoppedAt = failure.cause === 'late' || failure.cause === 'outrun' ? failure.size : 0;
      return undefined;
    } finally {
      const { sizeMs } = results.cost;
      if (taken.includes(size) && (metric === 'time' || metric === 'pause'))
        sizeMs.set(size, sizeMs.get(size)! + this.setting.now() - before);
    }
  }

  private async close(sessions: readonly Session[]): Promise<void> {
    await Promise.all(sessions.map((session) => this.sessions.delete(session) && session.close()));
  }
}
