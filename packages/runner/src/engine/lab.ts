import { totalmem } from 'node:os';
import { grouped } from '../base/quote.js';
import type { Purpose } from '../candidates/adapter.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Child, Outcome } from './child.js';
import { inParallel, PARALLELISM } from './pool.js';
import type { Failure, Jobs, Reading, Sample, TapeFile, Unfinished } from './protocol.js';
import type { Cell, Readings } from './samples.js';
import type { TapeShelf } from './tape-shelf.js';
import { bytesFor, heapFlag, STEP_FLAGS, timeFlags } from './v8-flags.js';
import type { Workspace } from './workspace.js';

/** Our own modules cannot hang while they load; this only guards against a machine that has stalled. */
const LOAD_MS = 60_000;
const OUTRUN = 5;
const TOO_SLOW = 'too slow for its share of the budget';

export interface Limits {
  /** How long a process may take to get ready, or to time one size, before it gives up on that size. */
  readonly allowanceMs: number;
  /** How long a size is timed for one sample. */
  sliceMs(size: number): number;
  /** How long a process runs before the next takes its turn, where the default will not do. */
  turnMs?(size: number): number | undefined;
  /** Whether the same processes take another sample of a size, after `count` in `ms`. Default: never. */
  repeats?(count: number, ms: number): boolean;
}

export interface Turn {
  readonly readings: Readings;
  readonly sizes: readonly number[];
  /** How many times longer the target size is timed than the others. Default: 1. */
  readonly targetWeight?: number;
  /** The least that the target size is timed for, whatever its weight. */
  readonly leastTargetMs?: number;
  /** Whether it may be stopped, without a figure, once it is far behind another. */
  readonly mayBeOutrun?: boolean;
  /** Whether its memory is weighed once all are timed. */
  readonly weigh?: boolean;
  /** By size, the most operations to count steps over, so that two counts cover the same ones. */
  readonly stepOperations?: ReadonlyMap<number, number>;
}

export interface LabSetup {
  readonly workspace: Workspace;
  readonly shelf: TapeShelf;
  readonly scenario: Scenario;
  readonly purpose: Purpose;
  readonly limits: Limits;
  readonly warn: (message: string) => void;
}

/** A turn whose process is alive. */
interface Seat extends Turn {
  readonly child: Child;
  /** The sizes that it can still time. */
  ready: readonly number[];
  /** In all, and at the size being timed. */
  spentMs: number;
  timedMs: number;
}

function cellOf({ cells }: Readings, size: number): Cell {
  const unmeasured = { coverage: 1, stepsPerOp: null, stepOperations: null, bytesPerElement: null };
  if (!cells.has(size)) cells.set(size, { size, samples: [], rounds: [], pauseSamples: [], ...unmeasured });
  return cells.get(size)!;
}

function record(readings: Readings, reading: Reading): void {
  if (reading.type === 'bytes') cellOf(readings, reading.size).bytesPerElement = reading.perElement;
  if (reading.type === 'steps')
    Object.assign(cellOf(readings, reading.size), { stepsPerOp: reading.perOp, stepOperations: reading.operations });
}

/** Runs one scenario's candidates in child processes, and writes what they report into their readings. */
export class Lab {
  private round = 0;

  constructor(private readonly setup: LabSetup) {}

  /**
   * One round: a fresh process for each turn, and one sample for each of its sizes. The processes warm up side by
   * side. Then they take turns, size by size and with only one running, so that the machine's noise hits all alike.
   * Gives the milliseconds that each turn cost. A turn is dropped if `mayStart` refuses it.
   */
  async time(turns: readonly Turn[], mayStart: (turn: Turn) => boolean = () => true): Promise<Map<Readings, number>> {
    const spent = new Map<Readings, number>();
    const largest = Math.max(...turns.map(({ sizes }) => bytesFor(this.tapesOf(sizes))));
    const together = Math.max(1, Math.floor(totalmem() / 2 / largest));
    this.round++;
    for (let first = 0; first < turns.length; first += together) {
      const seats: Seat[] = [];
      await inParallel(turns.slice(first, first + together), async (turn) => {
        if (mayStart(turn)) seats.push(await this.seat(turn));
      });
      for (const size of new Set(seats.flatMap(({ ready }) => ready).sort((a, b) => a - b)))
        await this.sampleAll(seats, size);
      await inParallel(seats, (seat) => this.weigh(seat));
      await Promise.all(seats.map(({ child }) => this.setup.workspace.release(child)));
      for (const { readings, spentMs } of seats) spent.set(readings, spentMs);
    }
    return spent;
  }

  /** Counts read no clock, so the processes run side by side. None starts after the deadline. */
  async countSteps(turns: readonly Turn[], deadline: number): Promise<void> {
    const { workspace, limits } = this.setup;
    await inParallel(turns, async ({ readings, sizes, stepOperations: most }) => {
      if (performance.now() >= deadline) return;
      const tapes = this.tapesOf(sizes);
      await workspace.withChild([...STEP_FLAGS, heapFlag(tapes)], async (child) => {
        if (await this.load(child, readings, true)) return;
        const allowanceMs = Math.min(limits.allowanceMs, Math.max(300, deadline - performance.now()));
        this.note(
          readings,
          await child.request('steps', { tapes, allowanceMs, most }, this.silenceMs(), (reading) =>
            record(readings, reading),
          ),
        );
      });
    });
  }

  private async weigh({ child, readings, ready, weigh }: Seat): Promise<void> {
    const { scenario, limits } = this.setup;
    const tapes = this.tapesOf(ready.filter((size) => readings.cells.has(size)));
    if (!weigh || tapes.length === 0) return;
    const afterUse = scenario.objective === 'memory';
    const input = { tapes, allowanceMs: (afterUse ? 2 : 1) * limits.allowanceMs, afterUse };
    this.note(
      readings,
      await child.request('memory', input, 2 * this.silenceMs(), (reading) => record(readings, reading)),
    );
  }

  /** Running out of time or room while it is counted or weighed only leaves a candidate without that figure. */
  private note(readings: Readings, { failure }: Outcome<unknown>): void {
    if (failure?.cause === 'wrong' || failure?.cause === 'threw') this.fail(readings, failure);
  }

  private async seat(turn: Turn): Promise<Seat> {
    const { workspace, scenario, limits } = this.setup;
    const { readings, sizes } = turn;
    const start = performance.now();
    let at = scenario.sizes[0];
    // The smallest tape always warms the code up, as it reaches every path soonest.
    const tapes = this.tapesOf([...new Set([at, ...sizes])]);
    const child = workspace.spawn([...timeFlags(workspace.newFile()), heapFlag(tapes)]);
    let ready: readonly number[] = [];
    const unloaded = await this.load(child, readings);
    if (unloaded) this.fail(readings, unloaded);
    else {
      const outcome = await child.request(
        'warm',
        { tapes, allowanceMs: limits.allowanceMs },
        this.silenceMs(),
        ({ size }) => {
          at = size;
        },
      );
      if (outcome.failure) this.blame(readings, outcome.failure, at);
      else ready = sizes.filter((size) => outcome.output.includes(size));
      const late = sizes.find((size) => !ready.includes(size));
      if (!outcome.failure && late !== undefined) this.limit(readings, late, TOO_SLOW);
    }
    return { ...turn, child, ready, timedMs: 0, spentMs: (performance.now() - start) / PARALLELISM };
  }

  private async sampleAll(seats: readonly Seat[], size: number): Promise<void> {
    const start = performance.now();
    let count = 0;
    do await this.sample(count % 2 === 0 ? seats : seats.toReversed(), size);
    while (this.setup.limits.repeats?.(++count, performance.now() - start));
  }

  /** Lets the processes take turns at one size until each has a sample. */
  private async sample(seats: readonly Seat[], size: number): Promise<void> {
    const { scenario, limits } = this.setup;
    const { allowanceMs } = limits;
    // Short slices cancel noise best, but a large container has to come back into the caches after each wait.
    const sliceMs = limits.turnMs?.(size) ?? (size <= 1000 ? 1.5 : Math.max(6, size / 5000));
    const waiting = seats.filter(
      ({ ready, readings: { limit } }) => ready.includes(size) && size < (limit?.size ?? Infinity),
    );
    const sampled = new Map<Seat, Sample>();
    for (const seat of waiting) seat.timedMs = 0;
    for (let seat = waiting.shift(); seat; seat = waiting.shift()) {
      const wantedMs =
        size === scenario.target
          ? Math.max(seat.leastTargetMs ?? 0, limits.sliceMs(size) * (seat.targetWeight ?? 1))
          : limits.sliceMs(size);
      const sample = await this.ask(seat, 'slice', { size, sliceMs, wantedMs, allowanceMs });
      if (sample === null) continue;
      if ('nsPerOp' in sample) sampled.set(seat, sample);
      else if (this.isOutrun(seat, sample, sampled, wantedMs))
        this.limit(seat.readings, size, `over ${OUTRUN}x slower than the best`, true);
      else waiting.push(seat);
    }
    for (const [seat, { nsPerOp, coverage }] of sampled) {
      const pause =
        scenario.objective === 'worst-pause' ? await this.ask(seat, 'pause', { size, allowanceMs }) : undefined;
      if (pause === null) continue;
      const cell = cellOf(seat.readings, size);
      cell.samples.push(nsPerOp);
      cell.rounds.push(this.round);
      if (pause) cell.pauseSamples.push(pause.ns);
      cell.coverage = Math.min(cell.coverage, pause?.coverage ?? coverage);
    }
  }

  /** Whether a long life has lost so clearly that finishing it would only take time from the close rivals. */
  private isOutrun(
    seat: Seat,
    { leastNsPerOp }: Unfinished,
    sampled: ReadonlyMap<Seat, Sample>,
    wantedMs: number,
  ): boolean {
    if (!seat.mayBeOutrun || seat.timedMs < 10 * wantedMs) return false;
    return [...sampled].some(
      ([{ readings }, { nsPerOp }]) => readings.exclusion === null && leastNsPerOp > OUTRUN * nsPerOp,
    );
  }

  /** Gives null, and asks no more of the process, when it fails or runs out of time. */
  private async ask<Job extends 'slice' | 'pause'>(
    seat: Seat,
    job: Job,
    input: Jobs[Job][0],
  ): Promise<Jobs[Job][1] | null> {
    const { size } = input;
    const start = performance.now();
    const outcome = await seat.child.request(job, input, (job === 'pause' ? 2 : 1) * this.silenceMs());
    const ms = performance.now() - start;
    seat.spentMs += ms;
    seat.timedMs += ms;
    if (outcome.failure) this.blame(seat.readings, outcome.failure, size);
    else if (outcome.output === null) this.limit(seat.readings, size, TOO_SLOW);
    else return outcome.output;
    seat.ready = seat.ready.filter((each) => each < size);
    return null;
  }

  private async load(child: Child, { info: { address } }: Readings, countSteps = false): Promise<Failure | undefined> {
    const silenceMs = address.source === 'custom' ? this.silenceMs() + 2000 : LOAD_MS;
    return (await child.request('load', { address, purpose: this.setup.purpose, countSteps }, silenceMs)).failure;
  }

  /** A process that stalls or fills its heap at a large size may still be sound at the smaller ones. */
  private blame(readings: Readings, failure: Failure, size: number): void {
    const { cause, message } = failure;
    const isLarge = size > this.setup.scenario.sizes[0];
    if (cause === 'wrong' || cause === 'threw') this.fail(readings, failure);
    // One that has already answered at this size more likely met a stalled machine, and keeps its figures.
    else if (cause === 'silent' && (isLarge || readings.cells.has(size)))
      this.limit(readings, size, `${message}: too slow, or hung`);
    else if (cause === 'memory' && isLarge) this.limit(readings, size, message);
    else this.fail(readings, { cause, message: `${message} at size ${grouped(size)}` });
  }

  private limit(readings: Readings, size: number, reason: string, isOutrun = false): void {
    if (readings.limit === null || size < readings.limit.size) readings.limit = { size, reason, isOutrun };
  }

  private fail(readings: Readings, { message, detail }: Failure): void {
    const { scenario, warn } = this.setup;
    // What a candidate threw may quote a key of the user's file, which must not reach a report.
    const isPrivate = detail !== undefined && scenario.trace !== null;
    if (isPrivate) warn(`${scenario.name}: ${readings.info.id} ${message}: ${detail}`);
    readings.failure ??= detail === undefined || isPrivate ? message : `${message}: ${detail}`;
  }

  private silenceMs(): number {
    return this.setup.limits.allowanceMs + 600;
  }

  private tapesOf(sizes: readonly number[]): TapeFile[] {
    return sizes.map((size) => this.setup.shelf.get(size)!);
  }
}
