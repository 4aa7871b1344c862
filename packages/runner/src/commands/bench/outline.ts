import { byteSize, duration, figure } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { BenchmarkResult, BenchReport } from '../../documents/bench.js';
import type { Column, Outline } from '../../render/outline.js';
import { originText, shardWarnings } from '../../render/provenance.js';

function intervalOf({ nsPerCall }: BenchmarkResult): string {
  return nsPerCall?.low == null || nsPerCall.high === null
    ? ''
    : `${duration(nsPerCall.low)} to ${duration(nsPerCall.high)}`;
}

export function benchmarkSentence({ id, size, nsPerCall, reason }: BenchmarkResult): string {
  if (nsPerCall === null) return `${id} ${reason?.replace(/\.$/, '')}.`;
  return `${id} takes ${duration(nsPerCall.median)}${size === null ? '' : ` at size ${grouped(size)}`}.`;
}

function headlineOf(measured: readonly BenchmarkResult[], failed: readonly BenchmarkResult[]): string {
  if (measured.length === 0) return 'No benchmark could be measured.';
  if (measured.length === 1 && failed.length === 0) return benchmarkSentence(measured[0]);
  const count = new Set(measured.map(({ id }) => id)).size;
  const failures = failed.length === 0 ? '' : `, and ${grouped(failed.length)} failed`;
  return `Measured ${grouped(count)} benchmark${count === 1 ? '' : 's'}${failures}.`;
}

export function benchOutline(report: BenchReport): Outline {
  const measured = report.benchmarks.filter(({ status }) => status === 'ok');
  const failed = report.benchmarks.filter(({ status }) => status === 'failed');
  const numbers = (head: string, cellOf: (result: BenchmarkResult) => string, spare?: number): Column[] => {
    const cells = measured.map(cellOf);
    return cells.some((cell) => cell !== '') ? [{ head, cells, isNumeric: true, spare }] : [];
  };
  const columns: Column[] = [
    { head: 'benchmark', cells: measured.map(({ id }) => id), wraps: true },
    ...numbers('size', ({ size }) => (size === null ? '' : grouped(size))),
    ...numbers('time', ({ nsPerCall }) => (nsPerCall === null ? '' : duration(nsPerCall.median))),
    ...numbers('95% interval', intervalOf, 10),
    ...numbers('steps', ({ steps }) => (steps === null ? '' : figure(steps)), 2),
    ...numbers('peak memory', ({ peakBytes }) => (peakBytes === null ? '' : byteSize(peakBytes)), 1),
  ];
  return {
    title: 'Benchmarks',
    warnings: shardWarnings(report),
    sections: [
      {
        heading: headlineOf(measured, failed),
        lead: '',
        tone: failed.length > 0 ? 'bad' : 'plain',
        blocks: [
          { type: 'points', items: failed.map(benchmarkSentence) },
          { type: 'table', columns },
        ],
      },
    ],
    origin: originText(report, report.benchmarks),
  };
}
