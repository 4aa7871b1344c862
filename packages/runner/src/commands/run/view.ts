import { runtimeText } from '../../base/runtimes.js';
import { lastinglyNamed } from '../../documents/by-runtime.js';
import type { RunReport, ScenarioResult } from '../../documents/run.js';
import { runtimeOf } from '../../documents/runtimes.js';
import { undecidedRival } from '../../documents/undecided.js';
import { csv, orNone } from '../../render/csv.js';
import { type Series, sampled, seriesAt } from '../../render/dashboards.js';
import type { TestCase } from '../../render/junit.js';
import type { View } from '../../render/view.js';
import { runOutline } from './outline.js';
import { findings, footnotes, headline, timeOf } from './summary.js';

function runCsv(run: RunReport): string {
  const rows = run.scenarios.flatMap((scenario) =>
    scenario.candidates.flatMap((candidate) =>
      orNone(candidate.measurements).map((at) => ({ run, scenario, candidate, at })),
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
    lowerBound: ({ at }) => at?.lowerBound,
    undecidedWith: ({ scenario: { recommendation }, candidate }) =>
      recommendation?.candidate === candidate.id ? recommendation.undecided?.join(', ') : null,
    runtime: ({ run, scenario }) => runtimeText(runtimeOf(run.environment, scenario)),
  });
}

function scenarioCases(result: ScenarioResult): TestCase[] {
  const { name: suite, recommendation, expectation, candidates, elapsedMs } = result;
  const lines = [
    `${headline(result)} ${recommendation?.reason ?? ''}`.trim(),
    ...findings(result),
    ...footnotes(result),
  ];
  const answered = undecidedRival(result) === null ? 'passed' : 'skipped';
  const cases: TestCase[] = [
    { suite, name: 'recommendation', outcome: recommendation ? answered : 'error', lines, ms: elapsedMs },
  ];
  if (expectation && recommendation)
    cases.push({
      suite,
      name: 'expectation',
      outcome: expectation.holds ? 'passed' : 'failure',
      lines: [expectation.reason],
    });
  for (const { id, status, reason } of candidates) {
    const outcome = status === 'ok' ? 'passed' : 'skipped';
    cases.push({ suite, name: `candidate ${id}`, outcome, lines: status === 'ok' ? [] : [`${status}: ${reason}`] });
  }
  return cases;
}

function runSeries(report: RunReport): Series[] {
  return lastinglyNamed(report).scenarios.flatMap(({ name, candidates, targetSize }) =>
    candidates.flatMap(({ id, measurements }) =>
      measurements.flatMap((at) =>
        seriesAt(
          `${name}/${id}/${at.size}`,
          {
            time: { ...timeOf(at), lowerBound: at.lowerBound },
            steps: at.stepsPerOp,
            bytes: at.bytesPerElement,
            pause: sampled(at.pauseSamples),
          },
          at.size === targetSize,
        ),
      ),
    ),
  );
}

export const runView: View<RunReport> = {
  outline: runOutline,
  csv: runCsv,
  testCases: (report) => lastinglyNamed(report).scenarios.flatMap(scenarioCases),
  series: runSeries,
};
