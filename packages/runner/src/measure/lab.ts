import { availableParallelism } from 'node:os';
import type { Purpose } from '../candidates/adapter.js';
import type { CandidateAddress } from '../model/candidate.js';
import type { Cell, Readings } from '../model/readings.js';
import type { Scenario } from '../model/scenario.js';
import { grouped } from '../text/quote.js';
import type { Child } from './child.js';
import type { Failure, Reading, TapeFile } from './protocol.js';
import type { TapeShelf } from './tape-shelf.js';
import type { Workspace } from './workspace.js';

/** Compiling on the main thread makes warm-up a matter of calls made, not of how busy the other cores are. */
export const TIME_FLAGS: readonly string[] = ['--expose-gc', '--no-concurrent-recompilation', '--no-concurrent-osr'];
/** Optimised code loses counts to inlining, and a random hash seed would change the number of probes. */
export const STEP_FLAGS: readonly string[] = [
  '--max-optimized-bytecode-size=0',
  '--no-opt',
  '--no-maglev',
  '--random-seed=1',
  '--expose-gc',
];
export const MEMORY_FLAGS: readonly string[] = [
  '--expose-gc',
  '--single-threaded-gc',
  '--no-concurrent-recompilation',
  '--no-flush-bytecode',
];
/** Our own modules cannot hang while they load; this only guards against a machine that has stalled. */
const LOAD_MS = 60_000;

export interface Limits {
  /** How long one process may take before it gives up on the larger sizes. */
  readonly allowanceMs: number;
  sliceMs(size: number): number;
}

export interface Turn {
  readonly readings: Readings;
  readonly sizes: readonly number[];
}

export interface LabSetup {
  readonly workspace: Workspace;
  readonly shelf: TapeShelf;
  readonly scenario: Scenario;
  readonly purpose: Purpose;
  readonly limits: Limits;
  readonly warn: (message: string) => void;
}

function cellOf({ cells }: Readings, size: number): Cell {
  const empty: Cell = {
    size,
    samples: [],
    pauseSamples: [],
    coverage: 1,
    stepsPerOp: null,
    stepOperations: null,
    bytesPerElement: null,
  };
  if (!cells.has(size)) cells.set(size, empty);
  return cells.get(size)!;
}

function record(readings: Readings, reading: Reading): void {
  if (reading.type === 'started' || reading.type === 'late') return;
  const cell = cellOf(readings, reading.size);
  if (reading.type === 'bytes') cell.bytesPerElement = reading.perElement;
  else if (reading.type === 'steps') [cell.stepsPerOp, cell.stepOperations] = [reading.perOp, reading.operations];
  else {
    if (reading.type === 'time') cell.samples.push(reading.nsPerOp);
    else cell.pauseSamples.push(reading.ns);
    cell.coverage = Math.min(cell.coverage, reading.coverage);
  }
}

/** Runs one scenario's candidates in child processes, and writes what they report into their readings. */
export class Lab {
  constructor(private readonly setup: LabSetup) {}

  /**
   * Times each candidate in a fresh process, one after the other, and gives the milliseconds that each took.
   * The processes start together, and wait. A turn is dropped if `mayStart` refuses it.
   */
  async time(turns: readonly Turn[], mayStart: (turn: Turn) => boolean = () => true): Promise<Map<Readings, number>> {
    const { workspace } = this.setup;
    const children = turns.map(({ sizes }) => workspace.spawn([...TIME_FLAGS, this.heapFlag(sizes)]));
    // A user's module may keep a core busy, so it is loaded only when its turn comes.
    const isOurs = (turn: Turn): boolean => turn.readings.info.source !== 'custom';
    const loaded = await Promise.all(
      turns.map((turn, i) => (isOurs(turn) ? this.load(children[i], turn.readings.info.address) : undefined)),
    );
    const spent = new Map<Readings, number>();
    for (const [i, turn] of turns.entries()) {
      if (mayStart(turn)) {
        const start = performance.now();
        const failure = isOurs(turn) ? loaded[i] : await this.load(children[i], turn.readings.info.address);
        if (failure) this.fail(turn.readings, failure);
        else await this.timeIn(children[i], turn);
        spent.set(turn.readings, performance.now() - start);
      }
      await workspace.release(children[i]);
    }
    return spent;
  }

  /** Counts steps or weighs memory. Neither reads a clock for its result, so the processes run side by side. */
  async inspect(jobs: readonly (Turn & { readonly job: 'steps' | 'memory' })[], deadline: number): Promise<void> {
    const { workspace, scenario, limits } = this.setup;
    const waiting = [...jobs];
    const work = async (): Promise<void> => {
      for (let next = waiting.shift(); next && performance.now() < deadline; next = waiting.shift()) {
        const { job, readings, sizes } = next;
        await workspace.withChild(
          [...(job === 'steps' ? STEP_FLAGS : MEMORY_FLAGS), this.heapFlag(sizes)],
          async (child) => {
            if (await this.load(child, readings.info.address, job === 'steps')) return;
            const allowanceMs = Math.min(limits.allowanceMs, Math.max(100, deadline - performance.now()));
            const input = { tapes: this.tapesOf(sizes), allowanceMs, afterUse: scenario.objective === 'memory' };
            const { failure } = await child.request(job, input, this.silenceMs(), (reading) =>
              record(readings, reading),
            );
            if (failure?.cause === 'wrong' || failure?.cause === 'threw') this.fail(readings, failure);
          },
        );
      }
    };
    await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
  }

  private async timeIn(child: Child, { readings, sizes }: Turn): Promise<void> {
    const { scenario, limits } = this.setup;
    const smallest = scenario.sizes[0];
    // The smallest tape always warms the code up, as it reaches every path soonest.
    const tapes = this.tapesOf(sizes.includes(smallest) ? sizes : [smallest, ...sizes]).map((tape) => ({
      ...tape,
      sliceMs: sizes.includes(tape.size) ? limits.sliceMs(tape.size) : 0,
    }));
    let at = smallest;
    const input = { tapes, allowanceMs: limits.allowanceMs, pauses: scenario.objective === 'worst-pause' };
    const { failure } = await child.request('time', input, this.silenceMs(), (reading) => {
      at = reading.size;
      if (reading.type === 'late') this.limit(readings, at, 'too slow for its share of the budget');
      record(readings, reading);
    });
    if (failure === undefined) return;
    if (failure.cause === 'silent' && at > smallest) this.limit(readings, at, `${failure.message}: too slow, or hung`);
    else if (failure.cause === 'memory' && at > smallest) this.limit(readings, at, failure.message);
    else if (failure.cause === 'wrong' || failure.cause === 'threw') this.fail(readings, failure);
    else this.fail(readings, { ...failure, message: `${failure.message} at size ${grouped(at)}` });
  }

  private async load(child: Child, address: CandidateAddress, countSteps = false): Promise<Failure | undefined> {
    const silenceMs = address.source === 'custom' ? this.silenceMs() + 2000 : LOAD_MS;
    return (await child.request('load', { address, purpose: this.setup.purpose, countSteps }, silenceMs)).failure;
  }

  private limit(readings: Readings, size: number, reason: string): void {
    if (readings.limit === null || size < readings.limit.size) readings.limit = { size, reason };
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

  /** Room for any sane container, so that one that leaks is stopped before it takes the machine's memory. */
  private heapFlag(sizes: readonly number[]): string {
    const bytes = this.tapesOf(sizes).reduce((sum, tape) => sum + 600 * tape.size + 64 * tape.rows, 0);
    return `--max-old-space-size=${1024 + Math.ceil(bytes / 2 ** 20)}`;
  }
}
