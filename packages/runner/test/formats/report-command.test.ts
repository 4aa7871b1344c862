import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { collectReports } from '../../src/documents/collect.js';
import { claims, parseShard } from '../../src/documents/shard.js';
import { advisor, BRIEFLY, start, TINY_MAP } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import { asFiles, atTarget, laterRun, sample, samplePath, shown } from './samples.js';

function collect(documents) {
  const cwd = project(asFiles(documents));
  const { histories, ...rest } = collectReports([cwd], cwd, () => {});
  return { ...rest, history: histories[0] ?? null };
}
const plan = ['a', 'b'];
const runShard = (hour, index, cpu = 'same') =>
  laterRun(hour, (scenario, run) => {
    scenario.name = plan[index - 1];
    Object.assign(run, { shard: { index, count: 2, plan }, environment: { ...run.environment, commit: 'abc', cpu } });
  });

describe('shards', () => {
  it('deals every name to exactly one shard', () => {
    const names = [...'abcdefg'];
    const dealt = ['1/3', '2/3', '3/3']
      .map(parseShard)
      .map((shard) => names.filter((name) => claims(shard, name)).join(''));
    expect(dealt).toEqual(['adg', 'be', 'cf']);
  });

  it.each(['0/4', '5/4', '2', '1/0', '1.5/2', '', '1/9999'])('refuses --shard "%s"', (text) => {
    expect(() => parseShard(text)).toThrow('Write 2/4');
  });

  it('measures a part in each, merges them in order, and names a missing one', async () => {
    const scenario = 'kind: map\nsizes: [8]\noperations: { get: 1 }\n';
    const cwd = project(Object.fromEntries([...'abc'].map((name) => [`scenarios/${name}.yaml`, scenario])));
    const measure = (shard) => advisor(cwd, 'run', '--shard', shard, '--only', 'Map', ...BRIEFLY);
    expect((await measure('2/2')).stdout.match(/^\w(?=: use)/gm)).toEqual(['b']);
    expect(await advisor(cwd, 'report')).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('b: use Map'),
      stderr: 'Shard 1/2 is missing, and with it a and c.\n',
    });
    await measure('1/2');
    expect((await advisor(cwd, 'report', 'results', '--out', 'merged.json')).code).toBe(0);
    const merged = JSON.parse(readFileSync(join(cwd, 'merged.json'), 'utf8'));
    expect(merged.scenarios.map(({ name }) => name)).toEqual(['a', 'b', 'c']);
    expect(Object.keys(merged).join()).not.toMatch(/shard/i);
  });

  it('lets a shard with nothing to measure succeed', async () => {
    const { code, stdout, stderr } = await advisor(
      project(),
      'complexity',
      'Deque',
      '--ops=push',
      '--shard',
      '2/2',
      '--format',
      'json',
    );
    expect([code, JSON.parse(stdout).shard]).toEqual([0, { index: 2, count: 2, plan: ['Deque.push'] }]);
    expect(stderr).toContain('nothing to measure');
  });

  it('tells two runs of one commit apart, and counts a copy once', () => {
    const { history } = collect([runShard(0, 1), runShard(1, 2), runShard(1, 2), runShard(2, 2), runShard(3, 1)]);
    expect(history!.runs.map(({ scenarios }) => scenarios.map(({ name }) => name))).toEqual([plan, plan]);
  });

  it('counts a run once when its merged document lies beside its shards', () => {
    const shards = [runShard(0, 1), runShard(1, 2)];
    const [partial, merged] = [shards.slice(0, 1), shards].map((parts) => collect(parts).documents[0]);
    for (const copies of [[partial], [merged], [partial, merged]])
      expect(collect([...shards, ...copies])).toEqual({ documents: [merged], history: null });
  });

  it('never makes shards from different machines look like one machine', () => {
    const [one, other] = [
      ['A', 'B'],
      ['B', 'A'],
    ].map((cpus) => collect(cpus.map((cpu, i) => runShard(i, i + 1, cpu))).documents[0]);
    expect(one.environment.cpu).not.toBe(other.environment.cpu);
    expect(one.scenarios.map(({ environment }) => environment.cpu)).toEqual(['A', 'B']);
  });

  it('fails a merged comparison when any shard fails', () => {
    const part = (index, outcome) => ({ ...sample('comparison'), outcome, shard: { index, count: 2, plan } });
    expect(collect([part(1, 'passed'), part(2, 'failed')]).documents).toMatchObject([{ outcome: 'failed' }]);
  });

  it.each(['markdown', 'html', 'junit'])('names a missing one in %s', (format) => {
    expect(shown(collect([runShard(0, 1)]).documents[0], format)).toContain('Shard 2/2 is missing, and with it b.');
  });
});

describe('report', () => {
  it('makes a history of a folder, names and skips a bad file there, and refuses it alone', async () => {
    const slower = laterRun(1, (scenario) => {
      atTarget(scenario, 'Deque').stepsPerOp *= 2;
    });
    const cwd = project({
      ...asFiles([slower, laterRun(0), sample('comparison')]),
      'results/deep/cut.json': '{ "schemaVersion": 1',
    });
    const { code, stdout, stderr } = await advisor(cwd, 'report', 'results');
    expect(code).toBe(0);
    expect(stdout).toContain('c000001 (2027-01-01 01:00 UTC): Deque takes 2x the steps.');
    expect(stdout).toContain('MyMap regressed');
    expect(stderr).toMatch(/^Skipped results.deep.cut\.json: this report is cut short/);
    expect(readdirSync(join(cwd, 'results'))).toHaveLength(4);
    expect(await advisor(cwd, 'report', 'results/deep/cut.json')).toMatchObject({ code: 2, stdout: '' });
  });

  it('keeps every size of each scenario’s newest result, though an older run holds it', () => {
    const { history } = collect([laterRun(0), laterRun(1, (scenario) => Object.assign(scenario, { name: 'other' }))]);
    expect(history!.latest.scenarios[1]).toEqual(sample('run').scenarios[0]);
    expect(history!.sources[1]).toEqual({ name: 'job-queue', run: 0 });
  });
});

describe('output flags', () => {
  it.each([
    [['compare', 'none.json', 'none.json', '--format', 'bencher'], 'a comparison has none'],
    [['run', '--format', 'htm'], 'Did you mean "html"?'],
    [['run', '--out', 'page.html'], 'use --format html'],
  ])('refuses %j before any work', async (args, message) => {
    const cwd = project();
    expect(await advisor(cwd, ...args)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('saves the report and appends the step summary, though the reader of stdout has gone', async () => {
    const cwd = project({ summary: 'earlier\n' });
    const args = ['run', ...TINY_MAP, ...BRIEFLY, '--only', 'Map', '--format', 'html', '--out', 'run.json'];
    const { child, ended } = start(cwd, args, { GITHUB_STEP_SUMMARY: join(cwd, 'summary') });
    child.stdout.destroy();
    expect((await ended).code).toBe(0);
    const saved = JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8'));
    expect(readFileSync(join(cwd, 'summary'), 'utf8')).toBe(`earlier\n\n${shown(saved, 'markdown')}`);
  });

  it('leaves a step summary alone that would grow past GitHub’s limit', async () => {
    const cwd = project();
    const file = join(cwd, 'summary');
    writeFileSync(file, 'x'.repeat(2 ** 20 - 10));
    const { code, stderr } = await start(cwd, ['report', samplePath('run')], { GITHUB_STEP_SUMMARY: file }).ended;
    expect([code, readFileSync(file).length, existsSync(join(cwd, 'results'))]).toEqual([0, 2 ** 20 - 10, false]);
    expect(stderr).toContain('past 1 MiB');
  });
});
