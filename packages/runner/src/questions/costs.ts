// What does one benchmark cost? Its steps are counted once, and it is timed in several processes.
import type { BenchmarkResult } from '../documents/bench.js';
import { type Benchmark, type Question, type Round, UNSIZED } from '../engine/benchmark.js';
import { failureText, LATE } from '../engine/failure.js';
import type { Samples } from '../engine/samples.js';
import { estimateOf, median } from '../stats/intervals.js';

/** These are taken even if the budget is spent, as fewer give no interval worth having. */
const LEAST_ROUNDS = 3;

export interface Costing {
  readonly benchmark: Benchmark;
  readonly sizes: readonly number[];
  readonly counts: boolean;
  readonly round: Pick<Round, 'metrics' | 'pace' | 'repeats' | 'allowanceMs'>;
  /** The most processes to time it in. */
  readonly rounds: number;
}

export type Cost = Omit<BenchmarkResult, 'id' | 'file'>;

export function costsQuestion({ benchmark, sizes, counts, round, rounds }: Costing): Question {
  return (seen) => {
    const results = seen.of(benchmark);
    const { time, steps } = results.processes;
    const benchmarks = [benchmark];
    // Counting comes after a first timing, so that a count that stalls costs only its own figure.
    const counted = counts && steps === 0 ? sizes.filter((size) => results.timesAt(size).length > 0) : [];
    return [
      { benchmarks, metrics: ['steps'], sizes: () => counted, allowanceMs: round.allowanceMs, required: true },
      { ...round, benchmarks, sizes: () => (time < rounds ? sizes : []), required: time < LEAST_ROUNDS },
    ];
  };
}

export function failedResult(size: number | null, reason: string): Cost {
  return { size, status: 'failed', reason, nsPerCall: null, samples: [], steps: null, peakBytes: null };
}

/** The answer at each size. */
export function costsOf({ benchmark, sizes }: Costing, seen: Samples): Cost[] {
  const results = seen.of(benchmark);
  return sizes.map((at) => {
    const size = at === UNSIZED ? null : at;
    const times = results.timesAt(at);
    if (results.failure !== null || times.length === 0)
      return failedResult(size, failureText(results.failure ?? results.limits.time ?? LATE));
    const samples = [...new Set(times.map(({ round }) => round))].map((number) =>
      median(times.flatMap(({ round, ns }) => (round === number ? ns : []))),
    );
    const { value, low, high } = estimateOf(samples);
    const { count, bytes } = results.pointAt(at);
    const nsPerCall = { median: value, low, high };
    return { size, status: 'ok', reason: null, nsPerCall, samples, steps: count?.steps ?? null, peakBytes: bytes };
  });
}
