// JUnit XML, within what both Jenkins's schema and GitLab take. A case fails or errs only where the command does.
import type { DocumentHeader } from '../documents/parts.js';
import { markupLines, markupText } from './markup.js';
import { missingShardText } from './provenance.js';

export type Outcome = 'passed' | 'failure' | 'error' | 'skipped';

export interface TestCase {
  readonly suite: string;
  readonly name: string;
  readonly outcome: Outcome;
  /** The first line is the message. */
  readonly lines: readonly string[];
  readonly ms?: number;
}

const count = (cases: readonly TestCase[], wanted: Outcome): number =>
  cases.filter(({ outcome }) => outcome === wanted).length;

function timeOf(cases: readonly TestCase[]): string {
  return `time="${(cases.reduce((sum, { ms = 0 }) => sum + ms, 0) / 1000).toFixed(3)}"`;
}

function totals(cases: readonly TestCase[]): string {
  return `tests="${cases.length}" failures="${count(cases, 'failure')}" errors="${count(cases, 'error')}" ${timeOf(cases)}`;
}

function caseXml(one: TestCase): string {
  const { suite, name, outcome, lines } = one;
  const start = `    <testcase classname="${markupText(suite)}" name="${markupText(name)}" ${timeOf([one])}`;
  if (lines.length === 0) return `${start}/>`;
  const [tag, message] = outcome === 'passed' ? ['system-out', ''] : [outcome, ` message="${markupText(lines[0])}"`];
  return `${start}>\n      <${tag}${message}>${markupLines(lines.join('\n'))}</${tag}>\n    </testcase>`;
}

export function junit(document: DocumentHeader<string>, ownCases: readonly TestCase[]): string {
  const missing = (document.missingShards ?? []).map(
    (shard): TestCase => ({
      suite: 'shards',
      name: `shard ${shard.index}`,
      outcome: 'error',
      lines: [missingShardText(shard)],
    }),
  );
  const cases = [...missing, ...ownCases];
  const suites = new Map<string, TestCase[]>();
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
