import { runtimeText } from '../../base/runtimes.js';
import { lastinglyNamed } from '../../documents/by-runtime.js';
import type { ComplexityReport } from '../../documents/complexity.js';
import { runtimeOf } from '../../documents/runtimes.js';
import { csv, orNone } from '../../render/csv.js';
import { type Series, sampled, seriesAt } from '../../render/dashboards.js';
import type { TestCase } from '../../render/junit.js';
import type { View } from '../../render/view.js';
import { complexityOutline } from './outline.js';
import { growthText, subjectFindings } from './summary.js';

function complexityCsv({ subjects, environment }: ComplexityReport): string {
  const rows = subjects.flatMap((subject) =>
    orNone(subject.points).map((at) => ({
      subject,
      at,
      time: at && sampled(at.samples),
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
    runtime: ({ subject }) => runtimeText(runtimeOf(environment, subject)),
  });
}

function complexityCases(report: ComplexityReport): TestCase[] {
  return lastinglyNamed(report).subjects.map((subject) => ({
    suite: 'complexity',
    name: subject.id,
    outcome: subject.status === 'failed' ? 'error' : subject.holds === false ? 'failure' : 'passed',
    lines: [`${subject.id}: ${growthText(subject)}.`, ...subjectFindings(subject)],
  }));
}

function complexitySeries(report: ComplexityReport): Series[] {
  return lastinglyNamed(report).subjects.flatMap(({ id, points }) =>
    points.flatMap(({ size, samples, stepsPerOp }) =>
      seriesAt(
        `complexity/${id}/${size}`,
        { time: sampled(samples), steps: stepsPerOp },
        size === points.findLast((point) => point.stepsPerOp !== null)?.size,
      ),
    ),
  );
}

export const complexityView: View<ComplexityReport> = {
  outline: complexityOutline,
  csv: complexityCsv,
  testCases: complexityCases,
  series: complexitySeries,
};
