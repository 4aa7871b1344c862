// How much faster is the patched program? The two run in turn, and each round gives one ratio.
import type { Estimate } from '../../base/estimate.js';
import { type Benchmark, type Question, UNSIZED } from '../../engine/benchmark.js';
import type { Samples } from '../../engine/samples.js';
import { pairedRatio } from '../../questions/comparison/paired.js';

/** A smaller gain is not worth a change. */
export const LEAST_GAIN = 1.1;
/** The answer is looked at after these many rounds only: stopping at any moment would let chance pass for a gain. */
const LOOKS: readonly number[] = [3, 5, 8, 12];

export interface Sides {
  readonly before: Benchmark;
  readonly after: Benchmark;
}

function logsOf({ before, after }: Sides, seen: Samples): number[] {
  const [slow, fast] = [before, after].map((side) => seen.of(side).timesAt(UNSIZED));
  return slow.flatMap(({ round, ns }) =>
    fast.filter((each) => each.round === round).map((each) => Math.log(ns / each.ns)),
  );
}

/** Null without a whole round. */
export function gainOf(sides: Sides, seen: Samples): Estimate | null {
  const logs = logsOf(sides, seen);
  return logs.length > 0 ? pairedRatio(logs, 0.95) : null;
}

export const isWorthwhile = ({ value, low }: Estimate): boolean => value >= LEAST_GAIN && low !== null && low > 1;

export function gainQuestion(sides: Sides, allowanceMs: number): Question {
  const benchmarks = [sides.before, sides.after];
  return (seen) => {
    const { length: rounds } = logsOf(sides, seen);
    const gain = LOOKS.includes(rounds) ? gainOf(sides, seen)! : null;
    const isKnown = gain !== null && (gain.low! > LEAST_GAIN || gain.high! < LEAST_GAIN || rounds === LOOKS.at(-1));
    if (isKnown || benchmarks.some((side) => !seen.of(side).canMeasure('time', UNSIZED))) return [];
    return [{ benchmarks, metrics: ['time'], sizes: () => [UNSIZED], allowanceMs, required: rounds < LOOKS[0] }];
  };
}
