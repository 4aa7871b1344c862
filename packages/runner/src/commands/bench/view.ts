import { runtimeText } from '../../base/runtimes.js';
import type { BenchReport } from '../../documents/bench.js';
import { lastinglyNamed } from '../../documents/by-runtime.js';
import { csv } from '../../render/csv.js';
import { type Series, sampled, seriesAt } from '../../render/dashboards.js';
import type { TestCase } from '../../render/junit.js';
import type { View } from '../../render/view.js';
import { benchmarkSentence, benchOutline } from './outline.js';

function benchCsv({ benchmarks }: BenchReport): string {
  return csv(benchmarks, {
    benchmark: ({ id }) => id,
    file: ({ file }) => file,
    size: ({ size }) => size,
    nsPerCall: ({ nsPerCall }) => nsPerCall?.median,
    nsPerCallLow: ({ nsPerCall }) => nsPerCall?.low,
    nsPerCallHigh: ({ nsPerCall }) => nsPerCall?.high,
    steps: ({ steps }) => steps,
    peakBytes: ({ peakBytes }) => peakBytes,
    status: ({ status }) => status,
    reason: ({ reason }) => reason,
    runtime: ({ runtime }) => runtime && runtimeText(runtime),
  });
}

function benchCases({ benchmarks }: BenchReport): TestCase[] {
  return benchmarks.map((result) => ({
    suite: result.file ?? 'command',
    name: [result.id, result.size ?? []].flat().join('/'),
    outcome: result.status === 'failed' ? 'error' : 'passed',
    lines: [benchmarkSentence(result)],
  }));
}

function benchSeries({ benchmarks }: BenchReport): Series[] {
  return benchmarks.flatMap(({ id, size, samples, steps, peakBytes }) =>
    seriesAt(['bench', id, size ?? []].flat().join('/'), { time: sampled(samples), steps, memory: peakBytes }),
  );
}

export const benchView: View<BenchReport> = {
  outline: (report) => benchOutline(lastinglyNamed(report)),
  csv: benchCsv,
  testCases: (report) => benchCases(lastinglyNamed(report)),
  series: (report) => benchSeries(lastinglyNamed(report)),
};
