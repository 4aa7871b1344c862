// No format may sound surer than the measurement.
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { historyEvents } from '../../src/questions/history.js';
import { scenarioEntry } from '../../src/questions/timelines.js';
import { compare } from '../gate/documents.js';
import { atTarget, laterRun, shown } from './samples.js';

const FOR_PEOPLE = ['table', 'markdown', 'html'];
const advised = (advice, current = null) =>
  laterRun(0, (scenario) => {
    Object.assign(scenario.recommendation, { tiedWith: [], ...advice });
    scenario.current = current;
  });
const eventsOf = (...runs) => historyEvents(runs.map((run) => scenarioEntry(run.scenarios[0], run)));

describe('undecided rivals', () => {
  it.each([
    ['Deque', ['Queue'], null, 'use Deque'],
    ['Deque', ['Queue'], 'Deque', 'keep Deque'],
    ['Deque', ['Array', 'Queue'], 'Queue', 'undecided between Deque and Queue'],
    ['Deque', ['Queue', 'Array'], null, 'undecided between Deque and Array'],
    ['Array', ['Deque'], null, 'use Array'],
    ['Array', ['Deque'], 'Deque', 'undecided between Array and Deque'],
  ])('%s, undecided with %j where the code has %s, reads "%s"', (candidate, undecided, current, answer) => {
    expect(shown(advised({ candidate, undecided }, current), 'table')).toMatch(new RegExp(`^job-queue: ${answer}\\. `));
  });

  it.each([...FOR_PEOPLE, 'junit'])('leave no advice to act on in %s', (format) => {
    const text = shown(advised({ undecided: ['Array'] }), format);
    expect(text).toContain('By size, as a guess: Array from 10');
    expect(text).not.toMatch(/use Deque|probably Deque|new Deque|"kind":"crossover"/);
  });

  it('are named in CSV, and skip JUnit’s case', () => {
    const run = advised({ undecided: ['Array'] });
    expect(parse(shown(run, 'csv'), { columns: true })).toContainEqual(
      expect.objectContaining({ candidate: 'Deque', undecidedWith: 'Array' }),
    );
    expect(shown(run, 'junit')).toMatch(/name="recommendation".*\n *<skipped/);
  });

  it('are no change of advice, whichever run was undecided', () => {
    const runs = [advised({ undecided: ['Array'] }), advised({ candidate: 'Array' })];
    for (const [base, head] of [runs, runs.toReversed()]) {
      const report = compare(base, head, { strict: true });
      expect(report.changes.filter(({ metric }) => metric === 'recommendation')).toMatchObject([
        { verdict: 'unresolved', fails: false },
      ]);
      expect(shown(report, 'table')).toContain('is undecided against');
      expect(eventsOf(base, head)).toEqual([]);
    }
  });
});

describe('a lower bound', () => {
  const timed = (median, lowerBound) =>
    laterRun(0, (scenario) => {
      const nsPerOp = { median, low: 0.9 * median, high: 1.1 * median };
      Object.assign(atTarget(scenario, 'Array'), { nsPerOp, samples: Object.values(nsPerOp), lowerBound });
    });

  it.each(FOR_PEOPLE)('is marked and explained in %s', (format) => {
    const text = shown(timed(31, true), format).replace(/\\>|&#62;/g, '>');
    expect(text).toContain('>= 31 ns');
    expect(text).toContain('>= marks a lower bound');
    expect(shown(timed(31, false), format)).not.toContain('marks a lower bound');
  });

  it('is marked for machines, and given no upper limit', () => {
    const [run, name] = [timed(31, true), 'job-queue/Array/100000/time'];
    const rows = parse(shown(run, 'csv'), { columns: true });
    expect(rows.filter(({ lowerBound }) => lowerBound === 'true')).toMatchObject([{ nsPerOp: '31' }]);
    expect(JSON.parse(shown(run, 'bencher'))[name]).toEqual({ latency: { value: 31 } });
    expect(JSON.parse(shown(run, 'github-benchmark-all')).find((one) => one.name === name).extra).toContain(
      'lower bound',
    );
    expect(shown(run, 'github-benchmark')).not.toContain(name);
  });

  it('can show that the head is slower, and nothing else', () => {
    const changeOf = (base, head) => compare(base, head).of('time', 'Array').at(-1);
    expect(changeOf(timed(31, false), timed(3100, true))).toMatchObject({ fails: true, lowerBounds: ['head'] });
    expect(changeOf(timed(31, true), timed(3100, false))).toMatchObject({ verdict: 'unresolved', fails: false });
    expect(changeOf(timed(3100, false), timed(31, true))).toMatchObject({ verdict: 'unresolved', fails: false });
    expect(shown(compare(timed(31, false), timed(3100, true)), 'table')).toContain('31 ns before, >= 3.1 us now');
    expect(eventsOf(timed(3100, false), timed(31, true))).toEqual([]);
  });
});

it('says that a figure has one sample, in place of its interval', () => {
  const run = laterRun(0, (scenario) => {
    Object.assign(atTarget(scenario, 'Array'), { nsPerOp: { median: 31, low: null, high: null }, samples: [31] });
  });
  expect(shown(run, 'table')).toMatch(/^ {2}Array .* 31 ns +1 sample .*One sample gives no interval/ms);
});
