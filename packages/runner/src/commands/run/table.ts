// A scenario's table: a row for each candidate, best first, and a column for each size.
import { duration, figure } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { CandidateResult, Measurement, ScenarioResult } from '../../documents/run.js';
import { undecidedRival } from '../../documents/undecided.js';
import type { Column, TableBlock, Tone } from '../../render/outline.js';
import { classText, decidingSize, measurementAt, ranked, timeOf } from './summary.js';

function timeText({ nsPerOp, lowerBound }: Measurement): string {
  return `${lowerBound ? '>= ' : ''}${duration(nsPerOp.median)}`;
}

function spreadText({ nsPerOp: { median, low, high }, samples: { length }, lowerBound }: Measurement): string | null {
  if (lowerBound) return null;
  if (low === null || high === null) return length === 1 ? '1 sample' : `${length} samples`;
  const reach = Math.max(high / median - 1, 1 - low / median);
  return reach >= 1 ? '>99%' : `${Math.max(1, Math.round(100 * reach))}%`;
}

function columnsOf(result: ScenarioResult, rows: readonly CandidateResult[]): Column[] {
  const target = decidingSize(result);
  const column = (
    head: string,
    size: number,
    text: (measurement: Measurement) => string | null,
    spare?: number,
  ): Column => ({
    head,
    spare,
    isNumeric: true,
    cells: rows.map((candidate) => {
      const measurement = measurementAt(candidate, size);
      return (measurement && text(measurement)) ?? '-';
    }),
  });
  const times = result.sizes.flatMap(({ size }, index) => {
    const time = column(grouped(size), size, timeText, size === target ? undefined : 100 - index);
    return size === target ? [time, column('+/-', size, spreadText, 2)] : [time];
  });
  const pause = column('pause', target, ({ worstPauseNs }) => (worstPauseNs === null ? null : duration(worstPauseNs)));
  const bytes = column(
    'bytes',
    target,
    ({ bytesPerElement }) => (bytesPerElement === null ? null : figure(Number(bytesPerElement.toFixed(1)))),
    result.objective === 'memory' ? undefined : 1,
  );
  return [
    { head: 'elements:', cells: rows.map(({ id, status }) => (status === 'excluded' ? `(${id})` : id)) },
    ...times,
    ...(result.objective === 'worst-pause' ? [pause] : []),
    bytes,
    { head: 'growth', spare: 3, cells: rows.map(({ complexity }) => (complexity ? classText(complexity) : '-')) },
  ];
}

export function scenarioTable(result: ScenarioResult): TableBlock {
  const rows = ranked(result);
  const size = decidingSize(result);
  const [choice, rival] = [result.recommendation?.candidate, undecidedRival(result)];
  const toneOf = ({ id }: CandidateResult): Tone => {
    if (id !== choice && id !== rival) return 'plain';
    return rival === null ? 'good' : 'unsure';
  };
  const times = rows.map((candidate) => measurementAt(candidate, size)).map((at) => (at ? timeOf(at) : null));
  return {
    type: 'table',
    columns: columnsOf(result, rows),
    tones: rows.map(toneOf),
    gauge: { head: `time at ${grouped(size)}`, rows: times },
  };
}

/** How to read the table. */
export function tableLegend(result: ScenarioResult): string[] {
  const size = decidingSize(result);
  const all = result.candidates.flatMap(({ measurements }) => measurements);
  const counts = all.filter((at) => at.size === size).map(({ samples }) => samples.length);
  return [
    all.length > 0 && `Time for one operation; bytes for each element at ${grouped(size)}.`,
    counts.includes(1) &&
      counts.some((count) => count > 1) &&
      'One sample gives no interval. Further samples go to the closest rivals first.',
    all.some(({ lowerBound }) => lowerBound) &&
      '>= marks a lower bound: the candidate was too slow to replay the whole workload, whose cost can build up.',
  ].filter((note) => note !== false);
}
