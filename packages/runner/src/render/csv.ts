import { stringify } from 'csv-stringify/sync';
import { printable } from '../base/quote.js';
import type { ComparisonReport } from '../documents/comparison.js';
import type { ComplexityReport } from '../documents/complexity.js';
import type { RecordingReport } from '../documents/recording.js';
import type { RunReport } from '../documents/run.js';
import { estimateOf } from '../stats/intervals.js';

type Value = string | number | boolean | null | undefined;

function csv<Row>(rows: readonly Row[], columns: Readonly<Record<string, (row: Row) => Value>>): string {
  const readers = Object.values(columns);
  return stringify([Object.keys(columns), ...rows.map((row) => readers.map((read) => read(row)))], {
    escape_formulas: true,
    // Spreadsheets in many countries split at a semicolon, which would let a formula start a cell.
    quoted_match: /;/,
    cast: { boolean: String, string: (text) => printable(text).trimStart() },
  });
}

/** A candidate with no figures still gets a row, which says why. */
function orNone<Item>(items: readonly Item[]): readonly (Item | undefined)[] {
  return items.length > 0 ? items : [undefined];
}

export function runsCsv(runs: readonly RunReport[]): string {
  const rows = runs.flatMap((run) =>
    run.scenarios.flatMap((scenario) =>
      scenario.candidates.flatMap((candidate) =>
        orNone(candidate.measurements).map((at) => ({ run, scenario, candidate, at })),
      ),
    ),
  );
  return csv(rows, {
    scenario: ({ scenario }) => scenario.name,
    candidate: ({ candidate }) => candidate.id,
    size: ({ at }) => at?.size,
    nsPerOp: ({ at }) => at?.nsPerOp.median,
    nsPerOpLow: ({ at }) => at?.nsPerOp.low,
    nsPerOpHigh: ({ at }) => at?.nsPerOp.high,
    samples: ({ at }) => at?.samples.length,
    stepsPerOp: ({ at }) => at?.stepsPerOp,
    bytesPerElement: ({ at }) => at?.bytesPerElement,
    worstPauseNs: ({ at }) => at?.worstPauseNs,
    complexity: ({ candidate }) => candidate.complexity?.plausible.join(' or '),
    recommended: ({ scenario, candidate }) => scenario.recommendation?.candidate === candidate.id,
    source: ({ candidate }) => candidate.source,
    status: ({ candidate }) => candidate.status,
    reason: ({ candidate }) => candidate.reason,
    createdAt: ({ run }) => run.createdAt,
    commit: ({ run }) => run.environment.commit,
    cpu: ({ run, scenario }) => (scenario.environment ?? run.environment).cpu,
    workloadId: ({ scenario }) => scenario.workloadId,
  });
}

export function complexityCsv({ subjects }: ComplexityReport): string {
  const rows = subjects.flatMap((subject) =>
    orNone(subject.points).map((at) => ({
      subject,
      at,
      time: at?.samples.length ? estimateOf(at.samples) : undefined,
    })),
  );
  return csv(rows, {
    subject: ({ subject }) => subject.id,
    size: ({ at }) => at?.size,
    nsPerOp: ({ time }) => time?.value,
    nsPerOpLow: ({ time }) => time?.low,
    nsPerOpHigh: ({ time }) => time?.high,
    stepsPerOp: ({ at }) => at?.stepsPerOp,
    complexity: ({ subject }) => subject.complexity?.plausible.join(' or '),
    basis: ({ subject }) => subject.complexity?.basis,
    expected: ({ subject }) => subject.expected,
    holds: ({ subject }) => subject.holds,
    status: ({ subject }) => subject.status,
    reason: ({ subject }) => subject.reason,
  });
}

export function comparisonCsv({ changes }: ComparisonReport): string {
  return csv(changes, {
    scenario: ({ scenario }) => scenario,
    candidate: ({ candidate }) => candidate,
    size: ({ size }) => size,
    metric: ({ metric }) => metric,
    base: ({ base }) => base,
    head: ({ head }) => head,
    ratio: ({ ratio }) => ratio?.value,
    ratioLow: ({ ratio }) => ratio?.low,
    ratioHigh: ({ ratio }) => ratio?.high,
    verdict: ({ verdict }) => verdict,
    gates: ({ gates }) => gates,
    fails: ({ fails }) => fails,
    reason: ({ reason }) => reason,
  });
}

export function recordingCsv({ findings }: RecordingReport): string {
  return csv(findings, {
    file: ({ file }) => file,
    line: ({ line }) => line,
    function: (finding) => finding.function,
    pattern: ({ pattern }) => pattern,
    calls: ({ calls }) => calls,
    meanSize: ({ size }) => size.mean,
    maxSize: ({ size }) => size.max,
    timeShare: ({ timeShare }) => timeShare,
    use: ({ advice }) => advice.use,
    speedupLow: ({ speedup }) => speedup?.low,
    speedupHigh: ({ speedup }) => speedup?.high,
    caveats: ({ advice }) => advice.caveats.join(' '),
  });
}
