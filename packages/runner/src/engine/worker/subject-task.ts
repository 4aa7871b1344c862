import { lowerMedian, sum } from '../../stats/growth.js';
import type { Effort } from '../benchmark.js';
import type { Input } from '../protocol.js';
import { BLIND_WARM_MS, host, type StepCounter, type Tally } from './host.js';
import type { Task } from './task.js';

export type Timing = Pick<Effort, 'callNs' | 'setupNs'>;

export interface Counting extends Omit<Effort, 'processBytes'> {
  readonly tallies: readonly Tally[];
  readonly calls: number;
}

/** Measures one function, or one operation of a container, at any size. */
export interface Gauge {
  /** It stops after `ms` only to keep the budget, and says so. */
  count(input: Input, ms: number, counter: StepCounter): Promise<Counting>;
  time(input: Input, ms: number): Promise<Timing>;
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
    const isSpoilt = host.takeCompileMs() * 1e6 > 0.1 * timing.callNs * calls;
    if (!isSpoilt || this.spoilt++ >= MOST_SPOILT) this.kept.push(timing);
  }
}

const WARM_MS = 15;

/** Each turn of a subject gives a whole sample. */
export function subjectTask(gauge: Gauge, counter: StepCounter | undefined): Task {
  const countings = new Map<number, Counting>();
  const stepsOf = ({ tallies, calls }: Counting): number =>
    sum(tallies.map((tally) => counter!.stepsIn(tally))) / calls;
  return {
    async warm({ inputs }, report) {
      for (const input of inputs) {
        report(input.size);
        await gauge.time(input, host.hidesOptimiser ? BLIND_WARM_MS : WARM_MS);
      }
      return inputs.map(({ size }) => size);
    },
    async slice({ input, turn }) {
      const { callNs, setupNs } = await gauge.time(input, turn.sampleMs);
      return { ns: callNs, coverage: 1, setupNs, processBytes: host.processBytes(), tickNs: host.tickMs * 1e6 };
    },
    async count({ input, request }) {
      // A fifth of what is left, so that no size leaves the later ones without time.
      const counting = await gauge.count(input, Math.max(50, request.leftMs / 5), counter!);
      const revised = [...countings].map(([size, earlier]) => [size, stepsOf(earlier)] as const);
      countings.set(input.size, counting);
      const { tallies: _, calls, ...effort } = counting;
      return {
        steps: stepsOf(counting),
        operations: calls,
        revised,
        effort: { ...effort, processBytes: host.processBytes() },
      };
    },
  };
}
