import { describe, expect, it } from 'vitest';
import { comparisonSchema } from '../../src/documents/comparison.js';
import { verdictOf } from '../../src/questions/comparison/verdict.js';
import { advisor } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import { advice, candidate, compare, complexityOf, failed, growth, runOf } from './documents.js';

const mine = (figures = {}, scenario = {}) => runOf([candidate('Map'), candidate('Mine', figures)], scenario);

it.each([
  [1.051, 1.2, 'regressed'],
  [1.05, 1.2, 'unresolved'],
  [0.8, 0.952, 'improved'],
  [0.8, 0.953, 'unresolved'],
  [0.953, 1.05, 'unchanged'],
  [null, null, 'unresolved'],
])('an interval from %s to %s is %s', (low, high, verdict) => {
  expect(verdictOf({ value: 1, low, high }, 0.05)).toBe(verdict);
});

describe('two runs', () => {
  it('finds a report equal to itself, even when strict', () => {
    const { outcome, changes } = compare(mine(), mine(), { strict: true });
    expect(outcome).toBe('passed');
    expect(changes.map(({ verdict }) => verdict)).toEqual(Array(20).fill('unchanged'));
  });

  it('fails on 10% more steps, unless the flag or the scenario allows them', () => {
    const report = compare(mine(), mine({ steps: 22 }));
    expect(report.outcome).toBe('failed');
    expect(report.of('steps')[0]).toMatchObject({
      scenario: 'index',
      size: 100,
      ratio: { value: 1.1, low: 1.1, high: 1.1 },
      fails: true,
    });
    expect(compare(mine(), mine({ steps: 22 }), { threshold: '15%' }).outcome).toBe('passed');
    expect(compare(mine(), mine({ steps: 22 }, { threshold: 0.15 }), { threshold: '1%' }).outcome).toBe('passed');
    expect(compare(mine(), mine({ steps: 22 }), { metrics: ['bytes'] }).outcome).toBe('passed');
  });

  it('does not compare steps that were counted over other operations', () => {
    const head = mine({ steps: 30, stepOperations: 96 });
    expect(compare(mine(), head).of('steps')[0]).toMatchObject({ verdict: 'unresolved', ratio: null, fails: false });
    expect(compare(mine(), head, { strict: true }).outcome).toBe('failed');
  });

  it('lets more steps pass when they took less time', () => {
    const report = compare(mine(), mine({ steps: 200, ns: 10 }));
    expect(report.of('steps')[0]).toMatchObject({ verdict: 'regressed', gates: false, reason: 'the time improved' });
    expect(report.outcome).toBe('passed');
  });

  it.each([
    [4, 4.4, 'unchanged'],
    [0, 0.3, 'unchanged'],
    [32, 31.7, 'unchanged'],
    [4, 8, 'regressed'],
    [32, 36, 'regressed'],
    [32, 16, 'improved'],
  ])('takes %s bytes, then %s, as %s', (before, after, verdict) => {
    expect(compare(mine({ bytes: before }), mine({ bytes: after })).verdicts('bytes')).toEqual([verdict]);
  });

  it('fails on twice the time while the builtins stand still, and not when they slowed down too', () => {
    expect(compare(mine(), mine({ ns: 100 })).verdicts('time')).toEqual(['regressed']);
    const slowDay = compare(
      mine(),
      runOf([candidate('Map', { ns: 100 }), candidate('Mine', { ns: 100 })], { harness: 6 }),
    );
    expect(slowDay.outcome).toBe('passed');
    expect(slowDay.verdicts('time')).toEqual(['unresolved']);
    expect(slowDay.warnings[0]).toContain('took 2x their earlier time');
  });

  it('trusts a lone sample less than three', () => {
    expect(compare(mine(), mine({ ns: 100, spread: [1] })).verdicts('time')).toEqual(['unresolved']);
    expect(compare(mine(), mine({ ns: 500, spread: [1] })).verdicts('time')).toEqual(['regressed']);
  });

  it('widens the intervals as more is compared', () => {
    const crowd = Array.from({ length: 50 }, (_, i) => candidate(`Other${i}`));
    const lowOf = (others) =>
      compare(runOf([candidate('Mine'), ...others]), runOf([candidate('Mine', { ns: 60 }), ...others])).of('time')[0]
        .ratio.low;
    expect(lowOf(crowd)).toBeLessThan(0.85 * lowOf([]));
  });

  it('gates on steps but not on time when the machines differ, and says so', () => {
    const elsewhere = { environment: { cpu: 'Another CPU' } };
    const report = compare(mine(), mine({ ns: 500 }, elsewhere));
    expect(report.outcome).toBe('passed');
    expect(report.of('time')[0]).toMatchObject({ verdict: 'regressed', gates: false });
    expect(report.warnings).toEqual([expect.stringContaining('(A CPU against Another CPU), so time does not gate')]);
    expect(compare(mine(), mine({ steps: 22 }, elsewhere)).outcome).toBe('failed');
    expect(compare(mine(), mine({ ns: 500 }, { environment: { os: 'linux 6.2' } })).outcome).toBe('failed');
  });

  it('judges a scenario of a merged report by its own machine', () => {
    const head = mine({ ns: 500 }, { environment: { cpu: 'shard 1: A CPU; shard 2: Another' } });
    head.scenarios[0].environment = mine().environment;
    expect(compare(mine(), head).outcome).toBe('failed');
  });

  it.each([
    ['V8 differs', mine({ steps: 99 }, { environment: { v8: '12.4' } }), 'as V8 differs'],
    ['the workload changed', mine({}, { workloadId: 'other' }), 'operations, keys or sizes changed'],
    ['the seed changed', mine({}, { seed: 2, workloadId: 'other' }), 'seeds differ (1 and 2)'],
    ['no scenario is shared', mine({}, { name: 'other' }), 'no figure in common'],
    ['no candidate is shared', runOf([candidate('Other')]), 'no figure in common'],
    ['the types differ', complexityOf(), 'Give two of a sort'],
  ])('compares nothing when %s', (_, head, warning) => {
    for (const strict of [false, true]) {
      const { outcome, warnings } = compare(mine(), head, { strict });
      expect(outcome).toBe('nothing-compared');
      expect(warnings.join()).toContain(warning);
    }
  });

  it('fails on a class only when it is clearly worse and the costs pull apart', () => {
    const classOf = (before, after) => compare(mine(before), mine(after)).verdicts('complexity');
    const linear = { steps: (size) => size, complexity: growth(['O(n)']) };
    expect(classOf({}, linear)).toEqual(['regressed']);
    expect(classOf(linear, {})).toEqual(['improved']);
    expect(
      classOf({ complexity: growth(['O(1)', 'O(log n)']) }, { ...linear, complexity: growth(['O(log n)']) }),
    ).toEqual(['unresolved']);
    expect(classOf({}, { complexity: growth(['O(n)']) })).toEqual(['unresolved']);
    expect(classOf({}, { ns: (size) => size, complexity: growth(['O(n)'], 'time') })).toEqual(['regressed']);
    expect(classOf({}, { ns: (size) => (size > 1000 ? 150 : 50), complexity: growth(['O(n)'], 'time') })).toEqual([
      'unresolved',
    ]);
  });

  it('tells what was added, removed and broken, and does not blame the code for the budget', () => {
    const base = runOf(['Map', 'Gone', 'Wrong', 'Late'].map((id) => candidate(id)));
    const rest = [candidate('Map'), candidate('New'), failed('Late', 'did not fit in the budget')];
    const report = compare(base, runOf([...rest, failed('Wrong', 'gave a wrong result')]));
    expect(['New', 'Gone', 'Wrong', 'Late'].flatMap((id) => report.verdicts('status', id))).toEqual([
      'added',
      'removed',
      'broken',
      'unresolved',
    ]);
    expect(report.changes.filter(({ fails }) => fails)).toMatchObject([
      { candidate: 'Wrong', reason: 'gave a wrong result' },
    ]);
    expect(compare(base, runOf([candidate('Map')])).outcome).toBe('passed');
    expect(compare(base, runOf([candidate('Map')]), { strict: true }).outcome).toBe('failed');
  });

  it('reports a new recommendation without failing, unless the two were tied', () => {
    const base = mine({}, { recommendation: advice('Map') });
    const report = compare(base, mine({}, { recommendation: advice('Mine') }), { strict: true });
    expect(report.of('recommendation')).toMatchObject([
      { base: 'Map', head: 'Mine', verdict: 'changed', fails: false },
    ]);
    expect(compare(base, mine({}, { recommendation: advice('Mine', ['Map']) })).verdicts('recommendation')).toEqual([
      'unchanged',
    ]);
  });
});

describe('two complexity reports', () => {
  const quadratic = { steps: (size) => size ** 2, complexity: growth(['O(n^2)']) };

  it('fails on a worse class, and on growth beyond all classes', () => {
    expect(compare(complexityOf(), complexityOf(), { strict: true }).outcome).toBe('passed');
    expect(compare(complexityOf(), complexityOf(quadratic)).of('complexity', 'dedupe')).toMatchObject([
      { scenario: null, base: 'O(n)', head: 'O(n^2)', fails: true },
    ]);
    const steep = complexityOf({ steps: (size) => size ** 5, status: 'too-steep', complexity: null });
    expect(compare(complexityOf(), steep).verdicts('complexity', 'dedupe')).toEqual(['regressed']);
  });

  it('gates only on the class when the seeds differ', () => {
    const dearer = { steps: (size) => 1.1 * size };
    expect(compare(complexityOf(), complexityOf(dearer)).outcome).toBe('failed');
    expect(compare(complexityOf(), complexityOf({ ...dearer, seed: 2 })).outcome).toBe('passed');
    expect(compare(complexityOf(), complexityOf({ ...quadratic, seed: 2 })).outcome).toBe('failed');
  });
});

describe('the compare command', () => {
  const hostile = 'Mine\u001b[2J';
  const documents = {
    'base.json': runOf([candidate(hostile)]),
    'slow.json': runOf([candidate(hostile, { steps: 22 })]),
    'other.json': runOf([candidate('Other')]),
    'comparison.json': compare(mine(), mine()),
  };
  const cwd = project(
    Object.fromEntries(Object.entries(documents).map(([name, each]) => [name, JSON.stringify(each)])),
  );
  const run = (...args) => advisor(cwd, 'compare', '--no-save', 'base.json', ...args);

  it('exits 1 and names the candidate, whose name stays text', async () => {
    const { code, stdout } = await run('slow.json');
    expect(code).toBe(1);
    expect(stdout).toContain('Failed: Mine\\u001b[2J regressed in slow.json against base.json.');
    expect(stdout).toContain('takes 1.1x the steps at size 100: 20 before, 22 now.');
    expect(stdout).not.toContain('\u001b');
  });

  it('exits 0 with a document that fits its schema, and 3 with nothing in common', async () => {
    const [same, other] = await Promise.all([run('base.json', '--format', 'json'), run('other.json')]);
    expect([same.code, other.code]).toEqual([0, 3]);
    expect(comparisonSchema.parse(JSON.parse(same.stdout)).outcome).toBe('passed');
  });

  it.each([
    [['comparison.json'], 'comparison.json: a comparison cannot be compared'],
    [['base.json', '--metrics', 'step'], 'Did you mean "steps"?'],
  ])('refuses %s', async (args, message) => {
    expect(await run(...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});
