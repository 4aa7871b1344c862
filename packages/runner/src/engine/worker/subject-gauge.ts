import { lowerMedian } from '../../stats/growth.js';
import type { Count, Effort, Trial } from '../subject-protocol.js';
import { takeCompileMs } from './compile-log.js';
import type { StepCounter, Tally } from './step-counter.js';

export type Timing = Omit<Effort, 'bytes'>;

export interface Counting extends Timing, Pick<Count, 'setupSteps' | 'inputBytes' | 'wasCut'> {
  readonly tallies: readonly Tally[];
  readonly calls: number;
}

/** Measures one function, or one operation of a container, at any size. */
export interface Gauge {
  count(trial: Trial, counter: StepCounter): Promise<Counting>;
  time(trial: Trial): Promise<Timing>;
}

/** How many stretches of one size may be dropped because the optimiser ran in them. */
const MOST_SPOILT = 3;

/** The timed stretches of one size. */
export class Stretches {
  private readonly kept: Timing[] = [];
  private spoilt = 0;

  get count(): number {
    return this.kept.length;
  }

  /** The lower medians: a collection slows some stretches, and speeds up none. */
  get typical(): Timing {
    const typicalOf = (field: keyof Timing): number => lowerMedian(this.kept.map((timing) => timing[field]));
    return { callNs: typicalOf('callNs'), setupNs: typicalOf('setupNs') };
  }

  add(timing: Timing, calls: number): void {
    const isSpoilt = takeCompileMs() * 1e6 > 0.1 * timing.callNs * calls;
    if (!isSpoilt || this.spoilt++ >= MOST_SPOILT) this.kept.push(timing);
  }
}
