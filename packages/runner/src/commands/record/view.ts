import type { RecordingReport } from '../../documents/recording.js';
import { csv } from '../../render/csv.js';
import type { TestCase } from '../../render/junit.js';
import { detailText } from '../../render/outline.js';
import type { View } from '../../render/view.js';
import { recordingOutline } from './outline.js';
import { findingDetails, findingTitle, recordingHeadline, recordingNotes, unboundedTitle } from './summary.js';

function recordingCsv({ findings }: RecordingReport): string {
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

function recordingCases(report: RecordingReport): TestCase[] {
  const { gate } = report;
  const suite = 'recording';
  const others = [...(report.suspects ?? []).map(findingTitle), ...(report.unbounded ?? []).map(unboundedTitle)];
  const lines = [recordingHeadline(report), ...others, ...recordingNotes(report)];
  const cases = report.findings.map(
    (finding): TestCase => ({
      suite,
      name: findingTitle(finding),
      outcome: gate?.holds === false && finding.timeShare > gate.limit ? 'failure' : 'passed',
      lines: findingDetails(finding, report.scale).map(detailText),
    }),
  );
  const isUnexplained = gate?.holds === false && cases.every(({ outcome }) => outcome === 'passed');
  const outcome = isUnexplained ? 'failure' : report.watched.files === 0 ? 'skipped' : 'passed';
  return [{ suite, name: 'program', outcome, lines, ms: report.program.elapsedMs }, ...cases];
}

export const recordingView: View<RecordingReport> = {
  outline: recordingOutline,
  csv: recordingCsv,
  testCases: recordingCases,
};
