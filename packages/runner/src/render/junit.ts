// JUnit XML, within what both Jenkins's schema and GitLab take. A case fails or errs only where the command does.
import type { Change, ComparisonReport } from '../documents/comparison.js';
import type { ComplexityReport } from '../documents/complexity.js';
import type { RecordingReport } from '../documents/recording.js';
import type { RunReport, ScenarioResult } from '../documents/run.js';
import type { AnyDocument } from '../documents/schemas.js';
import { changeSentence, comparisonHeadline } from './comparison-summary.js';
import { growthText, subjectFindings } from './complexity-summary.js';
import { markupLines, markupText } from './markup.js';
import { missingShardText } from './provenance.js';
import { findingDetails, findingTitle, recordingHeadline, recordingNotes } from './recording-summary.js';
import { findings, footnotes, headline } from './run-summary.js';

type Outcome = 'passed' | 'failure' | 'error' | 'skipped';

interface Case {
  readonly suite: string;
  readonly name: string;
  readonly outcome: Outcome;
  /** The first line is the message. */
  readonly lines: readonly string[];
  readonly ms?: number;
}

function scenarioCases(result: ScenarioResult): Case[] {
  const { name: suite, recommendation, expectation, candidates, elapsedMs } = result;
  const lines = [
    `${headline(result)} ${recommendation?.reason ?? ''}`.trim(),
    ...findings(result),
    ...footnotes(result),
  ];
  const cases: Case[] = [
    { suite, name: 'recommendation', outcome: recommendation ? 'passed' : 'error', lines, ms: elapsedMs },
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

function runCases({ scenarios }: RunReport): Case[] {
  return scenarios.flatMap(scenarioCases);
}

function complexityCases({ subjects }: ComplexityReport): Case[] {
  return subjects.map((subject) => ({
    suite: 'complexity',
    name: subject.id,
    outcome: subject.status === 'failed' ? 'error' : subject.holds === false ? 'failure' : 'passed',
    lines: [`${subject.id}: ${growthText(subject)}.`, ...subjectFindings(subject)],
  }));
}

function outcomeOf({ fails, gates, verdict, metric }: Change): Outcome {
  if (fails) return 'failure';
  const isJudged = metric === 'recommendation' || (gates && verdict !== 'unresolved' && verdict !== 'removed');
  return isJudged ? 'passed' : 'skipped';
}

function comparisonCases(report: ComparisonReport): Case[] {
  const cases = report.changes.map(
    (change): Case => ({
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

function recordingCases(report: RecordingReport): Case[] {
  const { gate } = report;
  const suite = 'recording';
  const lines = [recordingHeadline(report), ...recordingNotes(report)];
  const cases = report.findings.map(
    (finding): Case => ({
      suite,
      name: findingTitle(finding),
      outcome: gate?.holds === false && finding.timeShare > gate.limit ? 'failure' : 'passed',
      lines: findingDetails(finding).map(({ label, text }) => `${label}: ${text}`),
    }),
  );
  const isUnexplained = gate?.holds === false && cases.every(({ outcome }) => outcome === 'passed');
  const outcome = isUnexplained ? 'failure' : report.watched.files === 0 ? 'skipped' : 'passed';
  return [{ suite, name: 'program', outcome, lines, ms: report.program.elapsedMs }, ...cases];
}

function casesOf(document: AnyDocument): Case[] {
  switch (document.type) {
    case 'run':
      return runCases(document);
    case 'complexity':
      return complexityCases(document);
    case 'comparison':
      return comparisonCases(document);
    case 'recording':
      return recordingCases(document);
  }
}

const count = (cases: readonly Case[], wanted: Outcome): number =>
  cases.filter(({ outcome }) => outcome === wanted).length;

function timeOf(cases: readonly Case[]): string {
  return `time="${(cases.reduce((sum, { ms = 0 }) => sum + ms, 0) / 1000).toFixed(3)}"`;
}

function totals(cases: readonly Case[]): string {
  return `tests="${cases.length}" failures="${count(cases, 'failure')}" errors="${count(cases, 'error')}" ${timeOf(cases)}`;
}

function caseXml(one: Case): string {
  const { suite, name, outcome, lines } = one;
  const start = `    <testcase classname="${markupText(suite)}" name="${markupText(name)}" ${timeOf([one])}`;
  if (lines.length === 0) return `${start}/>`;
  const [tag, message] = outcome === 'passed' ? ['system-out', ''] : [outcome, ` message="${markupText(lines[0])}"`];
  return `${start}>\n      <${tag}${message}>${markupLines(lines.join('\n'))}</${tag}>\n    </testcase>`;
}

export function junit(document: AnyDocument): string {
  const missing = (document.missingShards ?? []).map(
    (shard): Case => ({
      suite: 'shards',
      name: `shard ${shard.index}`,
      outcome: 'error',
      lines: [missingShardText(shard)],
    }),
  );
  const cases = [...missing, ...casesOf(document)];
  const suites = new Map<string, Case[]>();
  for (const one of cases) {
    if (!suites.has(one.suite)) suites.set(one.suite, []);
    suites.get(one.suite)!.push(one);
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="container-advisor ${document.type}" ${totals(cases)}>`,
    ...[...suites].flatMap(([name, own]) => [
      `  <testsuite name="${markupText(name)}" ${totals(own)} skipped="${count(own, 'skipped')}">`,
      ...own.map(caseXml),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}
