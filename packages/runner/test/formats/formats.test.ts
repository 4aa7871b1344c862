import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { formatsFor, omissionText } from '../../src/cli/views.js';
import { atTarget, CONTROLS, ODD_NAMES, sample, sampleWith, shown, TYPES } from './samples.js';

const parser = new MarkdownIt({ html: true, linkify: true });
const rowsOf = (document) => parse(shown(document, 'csv'), { columns: true });

describe.each(TYPES)('a %s', (type) => {
  it.each(formatsFor(type))('has no gaps and no control characters as %s', (format) => {
    const text = shown(sampleWith(type, CONTROLS), format).replace(/<script>.*<\/script>/s, '');
    expect(text).toContain('red');
    expect(text).not.toMatch(/undefined|NaN|Infinity|\[object/);
    expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });

  it.each(ODD_NAMES)('keeps %s as text in Markdown', (name) => {
    const tagsOf = (text) => parser.render(shown(sampleWith(type, text), 'markdown')).match(/<[^>]*>/g);
    expect(tagsOf(name)).toEqual(tagsOf('x'));
    expect(parser.render(shown(sampleWith(type, name), 'markdown'))).toContain(parser.utils.escapeHtml(name));
  });

  it.each(ODD_NAMES)('keeps %s as text in CSV', (name) => {
    const rows = rowsOf(sampleWith(type, name));
    expect(rows).toHaveLength(rowsOf(sample(type)).length);
    expect(Object.values(rows[0])[0]).toContain(name);
    expect(rows.flatMap(Object.values).filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  });
});

describe('Markdown', () => {
  it('leads with the advice', () => {
    const { reason } = sample('run').scenarios[0].recommendation;
    expect(shown(sample('run'), 'markdown')).toContain(`### job-queue: use Deque.\n\n${reason}\n`);
  });

  it('says where the time went in a recording with no findings', () => {
    expect(shown({ ...sample('recording'), findings: [] }, 'markdown')).toContain('| app.js:4 | drain | 28% |');
  });

  it('notifies nobody, links nothing, and keeps a fence inside its code', () => {
    const text = shown(sampleWith('run', '@team #12 www.example.com https://example.com\n```\n<b>'), 'markdown');
    const outsideCode = parser.render(text).replace(/<pre>.*<\/pre>/s, '');
    expect(outsideCode).not.toMatch(/@team|#12|<a |<b>/);
  });

  it.each([40, 3000])('fits a comment with %i scenarios, keeps the failing one, and says that it is cut', (count) => {
    const run = sample('run');
    run.scenarios = Array.from({ length: count }, (_, i) => ({ ...run.scenarios[0], name: `${'é'.repeat(200)}${i}` }));
    run.scenarios[count - 1].expectation = { candidate: 'Array', complexity: null, holds: false, reason: 'Array lost' };
    const text = shown(run, 'markdown');
    expect(Buffer.byteLength(text)).toBeLessThan(65_536);
    expect(text).toContain('EXPECTATION BROKEN: Array lost');
    expect(text).toContain('left out to fit a comment');
    expect(text.split('<details>')).toHaveLength(text.split('</details>').length);
  });

  it('lists the one regression among 10,000 changes first, and counts the rest', () => {
    const comparison = sample('comparison');
    const [bad, same] = ['regressed', 'unchanged'].map((wanted) =>
      comparison.changes.find(({ verdict }) => verdict === wanted),
    );
    comparison.changes = [...Array(9999).fill(same), bad];
    const text = shown(comparison, 'markdown');
    expect(text).toMatch(/--- \|\n\|.*regressed/);
    expect(text).toContain('And 9,940 more.');
  });
});

describe('figures for machines', () => {
  const run = sample('run');
  const deque = atTarget(run.scenarios[0], 'Deque');
  const { median, low, high } = deque.nsPerOp;

  it('gives CSV a row for each measurement, and one with the reason for an excluded candidate', () => {
    const rows = rowsOf(run);
    expect(rows.find(({ candidate, size }) => candidate === 'Deque' && size === '100000')).toMatchObject({
      nsPerOp: String(median),
      nsPerOpLow: String(low),
      nsPerOpHigh: String(high),
      worstPauseNs: '',
      recommended: 'true',
    });
    expect(rows.filter(({ candidate }) => candidate === 'Stack')).toMatchObject([
      { size: '', status: 'excluded', reason: 'has no shift' },
    ]);
  });

  it('gives github-action-benchmark numbers under unique names, with the range as text', () => {
    const series = JSON.parse(shown(run, 'github-benchmark'));
    expect(new Set(series.map(({ name }) => name)).size).toBe(series.length);
    expect(series.filter(({ name }) => name.startsWith('job-queue/Deque/100000/'))).toEqual([
      {
        name: 'job-queue/Deque/100000/time',
        unit: 'ns/op',
        value: median,
        range: expect.stringMatching(/^± [\d.]+$/),
        extra: expect.stringContaining('95%'),
      },
      { name: 'job-queue/Deque/100000/steps', unit: 'steps/op', value: deque.stepsPerOp },
      { name: 'job-queue/Deque/100000/bytes', unit: 'bytes/element', value: deque.bytesPerElement },
    ]);
  });

  it('gives Bencher a latency in nanoseconds with its bounds', () => {
    expect(JSON.parse(shown(run, 'bencher'))['job-queue/Deque/100000/time']).toEqual({
      latency: { value: median, lower_value: low, upper_value: high },
    });
  });

  it('gives Bencher’s version 1 an entry for each size, with all its measures', () => {
    const entries = JSON.parse(shown(run, 'bencher-v1'))['job-queue/Deque'];
    expect(entries.map(({ parameters }) => parameters.size)).toEqual(run.scenarios[0].sizes.map(({ size }) => size));
    expect(entries.at(-1).measures).toEqual({
      latency: { value: median, lower_value: low, upper_value: high },
      steps: { value: deque.stepsPerOp },
      'bytes-per-element': { value: deque.bytesPerElement },
    });
    expect(JSON.parse(shown(sample('bench'), 'bencher-v1'))).toEqual({
      'bench/parse': [
        { measures: { latency: expect.objectContaining({ value: 464.8166226995731 }), steps: { value: 4 } } },
      ],
    });
  });

  it.each([1, 10])('fits %i full runs into github-action-benchmark’s comment, with no single-sample time', (copies) => {
    const full = JSON.parse(readFileSync(new URL('./fixtures/full-run.json', import.meta.url), 'utf8'));
    full.scenarios = Array.from({ length: copies }, (_, i) =>
      full.scenarios.map((scenario) => ({ ...scenario, name: scenario.name + (i || '') })),
    ).flat();
    const [kept, all] = ['github-benchmark', 'github-benchmark-all'].map((format) => JSON.parse(shown(full, format)));
    // That action's row: the name, two figures and their ratio, all in backticks.
    const cell = ({ value, unit, range }) => `'${value}' ${unit}${range ? ` ('${range}')` : ''}`;
    const rows = kept.map((one) => `| '${one.name}' | ${cell(one)} | ${cell(one)} | '1.00' |`);
    expect(rows.join('\n').length).toBeLessThan(64_000);
    expect(kept.filter(({ unit, range }) => unit.startsWith('ns') && !range)).toEqual([]);
    const namesOf = (series) => series.map(({ name }) => name);
    for (const { name, recommendation, targetSize } of full.scenarios.slice(0, 16))
      expect(namesOf(kept)).toContain(`${name}/${recommendation.candidate}/${targetSize}/time`);
    const times = full.scenarios.flatMap(({ candidates }) => candidates.flatMap(({ measurements }) => measurements));
    expect(namesOf(all).filter((name) => name.endsWith('/time'))).toHaveLength(times.length);
    expect(omissionText([full], 'github-benchmark')).toContain(
      "to fit the action's comment. --format github-benchmark-all",
    );
  });

  it.each(['bencher', 'bencher-v1', 'github-benchmark-all'])('leaves out of %s what was not measured', (format) => {
    const thin = sample('run');
    Object.assign(atTarget(thin.scenarios[0], 'Deque'), {
      stepsPerOp: null,
      nsPerOp: { median, low: null, high: null },
    });
    expect(shown(thin, format)).not.toMatch(/null|Deque\/100000\/steps/);
    expect(shown(sample('complexity'), format)).toMatch(/"complexity\/Deque.push(\/100\/steps)?"/);
  });
});

describe('JUnit', () => {
  const totals = (document) =>
    /<testsuites .*failures="(\d+)" errors="(\d+)"/.exec(shown(document, 'junit'))!.slice(1).map(Number);

  it('fails a broken expectation, and errs where nothing was measured', () => {
    const run = sample('run');
    expect(totals(run)).toEqual([0, 0]);
    run.scenarios[0].expectation = { candidate: 'Array', complexity: null, holds: false, reason: 'Array lost' };
    expect(totals(run)).toEqual([1, 0]);
    run.scenarios[0].recommendation = null;
    expect(totals(run)).toEqual([0, 1]);
    const complexity = sample('complexity');
    Object.assign(complexity.subjects[2], { expected: 'O(1)', holds: false });
    expect(totals(complexity)).toEqual([1, 0]);
  });

  it('fails each failing change, skips an unresolved one, and never passes an empty comparison', () => {
    const comparison = sample('comparison');
    expect(totals(comparison)).toEqual([comparison.changes.filter(({ fails }) => fails).length, 0]);
    const unresolved = { ...comparison.changes[0], verdict: 'unresolved', fails: false };
    expect(shown({ ...comparison, changes: [unresolved] }, 'junit')).toContain('skipped="1"');
    expect(totals({ ...comparison, changes: [], outcome: 'nothing-compared' })).toEqual([0, 1]);
  });

  it('fails a finding only when it is over the limit', () => {
    expect(totals(sample('recording'))).toEqual([0, 0]);
    expect(totals({ ...sample('recording'), gate: { limit: 0.01, holds: false } })).toEqual([
      sample('recording').findings.length,
      0,
    ]);
  });
});

it('counts a regression that does not gate apart, so that a check that passed does not read as failed', () => {
  const report = sample('comparison.accepted');
  delete report.changes[1].acceptedBy;
  expect(shown(report, 'markdown')).toContain('1 accepted, 1 higher but not gated.');
});
