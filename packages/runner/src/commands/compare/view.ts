import type { Change, ComparisonReport } from '../../documents/comparison.js';
import { csv } from '../../render/csv.js';
import type { Outcome, TestCase } from '../../render/junit.js';
import type { View } from '../../render/view.js';
import { comparisonOutline } from './outline.js';
import { changeSentence, comparisonHeadline, whereText } from './summary.js';

function comparisonCsv({ changes }: ComparisonReport): string {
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
    where: (change) => whereText(change),
    firstBadCommit: ({ firstBadCommit }) => firstBadCommit,
  });
}

function outcomeOf({ fails, gates, verdict, metric, notCompared }: Change): Outcome {
  if (fails) return 'failure';
  if (notCompared && gates) return 'error';
  const isJudged = (gates || metric === 'recommendation') && verdict !== 'unresolved' && verdict !== 'removed';
  return isJudged ? 'passed' : 'skipped';
}

function comparisonCases(report: ComparisonReport): TestCase[] {
  const cases = report.changes.map(
    (change): TestCase => ({
      suite: change.scenario ?? 'complexity',
      name: [change.candidate, change.size ?? [], change.metric].flat().join('/'),
      outcome: outcomeOf(change),
      lines: [changeSentence(change)],
    }),
  );
  if (report.outcome !== 'nothing-compared') return cases;
  const lines = [comparisonHeadline(report), ...report.warnings];
  return [{ suite: 'comparison', name: 'something to compare', outcome: 'error', lines }, ...cases];
}

export const comparisonView: View<ComparisonReport> = {
  outline: comparisonOutline,
  csv: comparisonCsv,
  testCases: comparisonCases,
};
