// What the benchmark asks the engine. Each contender has a process of its own in each round.
import type { Benchmark, Metric } from '#runner/engine/benchmark.js';
import { failureText } from '#runner/engine/failure.js';
import type { Samples } from '#runner/engine/samples.js';
import { workerBenchmark } from '#runner/engine/worker-benchmark.js';
import type { Workspace } from '#runner/engine/workspace.js';
import { timesQuestion } from '#runner/questions/times.js';
import type { Reading, Suite, Weight } from './suite.js';
import type { ContenderSetup } from './task.js';

const PACE = { sampleMs: 8, turnMs: 8, wholeMs: 0 };
/** Only a guard against a hang. */
const ALLOWANCE_MS = 300_000;

function benchmarksOf(suite: Suite): Benchmark[] {
  return Object.keys(suite.contenders).map((contender) =>
    workerBenchmark({
      id: contender,
      module: new URL('./task.js', import.meta.url),
      author: 'ours',
      setup: (): ContenderSetup => ({ suite: suite.name, contender }),
      // The heap that Node gives a program by default on a large machine.
      heapBytes: 2 ** 32,
    }),
  );
}

async function measureOnce(
  workspace: Workspace,
  suite: Suite,
  benchmarks: Benchmark[],
  metric: Metric,
  sizes: number[],
): Promise<Samples> {
  const question = timesQuestion(benchmarks, sizes, 1, {
    metrics: [metric],
    allowanceMs: ALLOWANCE_MS,
    pace: () => PACE,
  });
  const seen = await workspace.measure(question, Infinity);
  for (const { benchmark, failure, limits } of benchmarks.map((each) => seen.of(each))) {
    const problem = failure ?? limits.time ?? limits.bytes;
    if (problem) throw new Error(`${suite.name}: ${benchmark.id} ${failureText(problem)}`);
  }
  return seen;
}

/** A reading for each contender, row and size. Each round another contender goes first. */
export async function timeRound(
  workspace: Workspace,
  suite: Suite,
  sizes: number[],
  round: number,
): Promise<Reading[]> {
  const benchmarks = benchmarksOf(suite).map((_, index, all) => all[(index + round) % all.length]);
  const seen = await measureOnce(workspace, suite, benchmarks, 'time', sizes);
  return benchmarks.flatMap((benchmark) =>
    seen.of(benchmark).sorted.flatMap(({ size, times: [{ parts = {} }] }) =>
      Object.entries(parts).map(([row, part]) => ({
        suite: suite.name,
        row,
        size,
        contender: benchmark.id,
        ...part,
      })),
    ),
  );
}

/** The bytes for each element of every contender, ours first. */
export async function weigh(workspace: Workspace, suite: Suite, size: number): Promise<Weight[]> {
  const benchmarks = benchmarksOf(suite);
  const seen = await measureOnce(workspace, suite, benchmarks, 'bytes', [size]);
  return benchmarks.map((benchmark) => ({ name: benchmark.id, bytes: seen.of(benchmark).points.get(size)!.bytes! }));
}
