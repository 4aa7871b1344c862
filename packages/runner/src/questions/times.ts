// How long does each take? For a caller that wants figures, and no winner.
import type { Benchmark, Question, Round } from '../engine/benchmark.js';

/** Times the benchmarks side by side at these sizes, in as many of `rounds` as the budget allows, and at least one. */
export function timesQuestion(
  benchmarks: readonly Benchmark[],
  sizes: readonly number[],
  rounds: number,
  settings: Pick<Round, 'metrics' | 'allowanceMs' | 'pace'>,
): Question {
  return (seen) => {
    const had = Math.max(...benchmarks.map((benchmark) => seen.of(benchmark).processes.time));
    return had < rounds ? [{ ...settings, benchmarks, sizes: () => sizes, required: had === 0 }] : [];
  };
}
