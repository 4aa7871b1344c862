import { grouped } from '../../base/quote.js';
import type { SubjectPoint } from '../../documents/complexity.js';
import type { Child } from '../../engine/child.js';
import type { Failure } from '../../engine/protocol.js';
import type { Count, Effort, SubjectAddress, SubjectJobs, Trial } from '../../engine/subject-protocol.js';
import { STEP_FLAGS, timeFlags } from '../../engine/v8-flags.js';
import type { Workspace } from '../../engine/workspace.js';
import { judgeGrowth, type Verdict } from '../../stats/classify.js';
import type { Cost } from '../../stats/growth.js';
import { CONTAINER_SIZES, FUNCTION_SIZES, nextSize } from '../../stats/size-ladder.js';

/** Counts are exact, so a term shows in them long before it dominates, and modest sizes are enough. */
const COUNTING = { size: 25_600, unclearSize: 102_400, steps: 3_000_000 } as const;
/** How far timing goes: at first, and when work may be hidden. */
export const REACH = {
  near: { size: 102_400, callNs: 30e6, setupNs: 250e6 },
  far: { size: 819_200, callNs: 600e6, setupNs: 1200e6 },
} as const;
type Reach = (typeof REACH)[keyof typeof REACH];
/** The fewest sizes worth judging. They are measured even when the budget is spent. */
const LEAST_SIZES = 4;
/** A function may refuse inputs smaller than this. */
const LEAST_FAIR_SIZE = 25;
const MOST_BYTES = 600 * 2 ** 20;
const SLICE_MS = { warm: 15, timed: 1.5, probed: 8 } as const;
/** How setups shorter than this grow is mostly noise. */
const SHORT_SETUP_NS = 15e6;
/** What one call on an input just built may lose to cold caches. */
const COLD_CALL_NS = 2500;

export interface StudySetup {
  readonly workspace: Workspace;
  readonly address: SubjectAddress;
  /** Gives the file of an operation's tape, or null if there can be none. Functions have no tapes. */
  readonly tapeFor?: (size: number) => Promise<string | null>;
  readonly seed: number;
  readonly budgetMs: number;
}

/** Measures one subject at sizes of its own choosing, and keeps what it finds. */
export class Study {
  failure: string | null = null;
  /** What limited the sizes. */
  note: string | null = null;
  /** Whether the clock had a say in what was counted. */
  wasCut = false;
  rounds = 0;
  private readonly bySize: Map<number, SubjectPoint> = new Map();
  private readonly isFunction: boolean;
  private readonly inputBytes: Cost[] = [];
  private sizes: readonly number[];
  private timedSizes: number[] = [];
  private warmSize: number | undefined;
  private processes = 0;

  constructor(private readonly setup: StudySetup) {
    this.isFunction = 'file' in setup.address;
    this.sizes = this.isFunction ? FUNCTION_SIZES : CONTAINER_SIZES;
  }

  get points(): SubjectPoint[] {
    return [...this.bySize.values()].sort((a, b) => a.size - b.size);
  }

  /** Times below this say little about the subject. */
  get slackNs(): number {
    return this.isFunction ? COLD_CALL_NS : 0;
  }

  get verdict(): Verdict | null {
    return this.failure === null ? judgeGrowth(this.points, this.slackNs, this.inputBytes) : null;
  }

  /** Counts steps. The counts alone choose the sizes; the clock only keeps the budget, and `wasCut` tells if it did. */
  async count(deadline: number): Promise<void> {
    await this.inChild(true, async (child) => {
      const [work, waits]: Cost[][] = [[], []];
      let quickestStepNs = Infinity;
      for (let size: number | undefined = this.sizes[0]; size !== undefined; ) {
        const ms = Math.max(50, (deadline - performance.now()) / 3);
        const count: Count | undefined = await this.ask(child, 'countSubject', size, ms);
        if (count === undefined) {
          // It may have been refused as too small.
          if (this.failure !== null || this.bySize.size > 0 || this.sizes.length === 0) return;
          [size, work.length, waits.length] = [this.sizes[0], 0, 0];
          continue;
        }
        for (const [each, steps] of count.steps) if (each >= this.sizes[0]) this.pointAt(each).stepsPerOp = steps;
        const steps = count.steps.get(size)!;
        if (count.inputBytes !== undefined) this.inputBytes.push({ size, cost: count.inputBytes });
        if (this.warmSize === undefined || (size <= 200 && steps < 20_000 && count.callNs < 1e6)) this.warmSize = size;
        work.push({ size, cost: 1 + steps + count.setupSteps });
        waits.push({ size, cost: count.callNs + count.setupNs });
        const planned = this.nextToCount(work);
        const leftMs = work.length < LEAST_SIZES ? this.silenceMs / 2 : (deadline - performance.now()) / 3;
        const affordable: number | undefined =
          count.bytes > MOST_BYTES ? undefined : nextSize(this.sizes, waits, leftMs * 1e6);
        size = planned === undefined || affordable === undefined ? undefined : Math.min(planned, affordable);
        this.wasCut ||= count.wasCut || size !== planned;
        // Steps that have slowed down this much have lost sight of the work, and time will decide.
        quickestStepNs = Math.min(quickestStepNs, count.callNs / (steps + 1));
        if (size !== undefined && count.callNs > 40e6 && count.callNs / (steps + 1) > 30 * quickestStepNs) {
          this.wasCut = true;
          return;
        }
      }
    });
  }

  /** Times the sizes of the earlier rounds in a fresh process, and then any larger ones within `reach`. */
  async time(deadline: number, reach: Reach): Promise<void> {
    this.rounds++;
    await this.whenWarm(async (child) => {
      const [calls, setups]: Cost[][] = [[], []];
      for (let size: number | undefined = this.sizes[0]; size !== undefined; ) {
        const effort: Effort | undefined = await this.ask(child, 'timeSubject', size, SLICE_MS.timed);
        if (effort === undefined) return;
        this.pointAt(size).samples.push(effort.callNs);
        if (!this.timedSizes.includes(size)) this.timedSizes.push(size);
        calls.push({ size, cost: effort.callNs });
        setups.push({ size, cost: Math.max(SHORT_SETUP_NS, effort.setupNs) });
        const leftNs = (deadline - performance.now()) * 1e6;
        if (leftNs < 0 && (this.rounds > 1 || calls.length >= LEAST_SIZES)) return;
        size = this.timedSizes[calls.length] ?? this.nextToTime(calls, setups, effort, reach, leftNs);
      }
    });
  }

  /** Lends a fresh process that times any size. These times are kept apart from those that are judged. */
  async probe(use: (time: (size: number) => Promise<number | undefined>) => Promise<void>): Promise<void> {
    await this.whenWarm((child) =>
      use(async (size) => (await this.ask(child, 'timeSubject', size, SLICE_MS.probed))?.callNs),
    );
  }

  private get silenceMs(): number {
    return Math.max(2000, this.setup.budgetMs / 2);
  }

  private nextToCount(work: readonly Cost[]): number | undefined {
    const size = nextSize(this.sizes, work, COUNTING.steps + 2 * work[0].cost);
    if (size === undefined || size <= COUNTING.size) return size;
    const isUnclear = (this.verdict?.growth.plausible.length ?? 0) > 1;
    return isUnclear && size <= COUNTING.unclearSize ? size : undefined;
  }

  private nextToTime(
    calls: Cost[],
    setups: Cost[],
    { bytes }: Effort,
    reach: Reach,
    leftNs: number,
  ): number | undefined {
    const mostNs = calls.length < LEAST_SIZES ? this.silenceMs * 0.5e6 : leftNs / 3;
    // A large constant cost is no reason to stop.
    const size = nextSize(this.sizes, calls, Math.min(mostNs, reach.callNs + 3 * calls[0].cost));
    const canSetUp = nextSize(this.sizes, setups, Math.min(mostNs, reach.setupNs + 3 * setups[0].cost)) !== undefined;
    // A container's largest tape costs more than all the others, and adds nothing where the steps already see a scan.
    const isScan = !this.isFunction && (this.bySize.get(COUNTING.size)?.stepsPerOp ?? 0) > COUNTING.size / 4;
    const largest = isScan && reach === REACH.near ? COUNTING.size : reach.size;
    return size !== undefined && size <= largest && canSetUp && bytes < MOST_BYTES ? size : undefined;
  }

  private pointAt(size: number): SubjectPoint {
    if (!this.bySize.has(size)) this.bySize.set(size, { size, samples: [], stepsPerOp: null });
    return this.bySize.get(size)!;
  }

  private async whenWarm(use: (child: Child) => Promise<void>): Promise<void> {
    const { warmSize } = this;
    if (warmSize === undefined) return;
    await this.inChild(false, async (child) => {
      if (await this.ask(child, 'timeSubject', warmSize, SLICE_MS.warm)) await use(child);
    });
  }

  private async inChild(countSteps: boolean, use: (child: Child) => Promise<void>): Promise<void> {
    if (this.failure !== null) return;
    const { workspace, address } = this.setup;
    this.processes++;
    await workspace.withChild(
      [...(countSteps ? STEP_FLAGS : timeFlags(workspace.newFile())), '--max-old-space-size=2048'],
      async (child) => {
        const { failure } = await child.request('loadSubject', { address, countSteps }, this.silenceMs + 2000);
        if (failure) this.failure = failureText(failure, 'while it was loaded');
        else await use(child);
      },
    );
  }

  private async ask<Job extends 'countSubject' | 'timeSubject'>(
    child: Child,
    job: Job,
    size: number,
    ms: number,
  ): Promise<SubjectJobs[Job][1] | undefined> {
    const tape = (await this.setup.tapeFor?.(size)) ?? null;
    if (tape === null && !this.isFunction) {
      this.sizes = this.sizes.filter((each) => each < size);
      return undefined;
    }
    // Each process draws other inputs, so that samples average over them. The one that counts is always the first.
    const trial: Trial = { size, ms, tape, seed: this.setup.seed + this.processes - 1 };
    const outcome = await child.request(job, trial, this.silenceMs);
    if (outcome.failure === undefined) return outcome.output as SubjectJobs[Job][1];
    this.fail(outcome.failure, size, job === 'countSubject');
    return undefined;
  }

  /** A size that is too small or too large for a subject narrows the sizes. Anything else ends the study. */
  private fail(failure: Failure, size: number, isCounting: boolean): void {
    const where = `at size ${grouped(size)}`;
    const text = failureText(failure, failure.cause === 'silent' ? `${where}: too slow, or hung` : where);
    const isExhausted = failure.cause === 'memory' || EXHAUSTED.test(failure.detail ?? '');
    if (isCounting && failure.cause === 'threw' && size < LEAST_FAIR_SIZE) {
      this.sizes = this.sizes.filter((each) => each > size);
      this.bySize.clear();
      this.warmSize = undefined;
      this.note = `smaller sizes are left out, as it ${text}`;
    } else if (isExhausted && this.points.filter((point) => point.size < size).length >= LEAST_SIZES) {
      this.sizes = this.sizes.filter((each) => each < size);
      this.timedSizes = this.timedSizes.filter((each) => each < size);
      this.note = `larger sizes are left out, as it ${text}`;
    } else this.failure = this.isFunction || failure.cause !== 'wrong' ? text : failure.message;
  }
}

/** What V8 throws when the stack, an array, a string or a Map can grow no more. */
const EXHAUSTED =
  /^RangeError: (Maximum call stack|Invalid (typed )?(array|string) length|Array buffer alloc|\w+ maximum size)/;

export function failureText({ message, detail }: Failure, where: string): string {
  return `${message} ${where}${detail === undefined ? '' : `: ${detail}`}`;
}
