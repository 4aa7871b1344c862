import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { BRIEFLY } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import { cloneWithRemote, jobEnvironment, mockGitHub, runSteps } from './github.js';

const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));
const textOf = (...path) => readFileSync(join(...path), 'utf8');
const action = parse(textOf(ROOT, 'action.yml'));
const { steps } = action.runs;
const workflows = readdirSync(join(ROOT, 'examples')).filter((name) => name.startsWith('github-'));

async function act(cwd, inputs, event = 'pull_request') {
  const hub = await mockGitHub();
  const given = { token: 'write', ...inputs };
  const values = Object.entries(action.inputs).map(([name, input]) => [`inputs.${name}`, given[name] ?? input.default]);
  const env = { ...jobEnvironment(hub, event), GITHUB_ACTION_PATH: ROOT };
  const {
    outputs: { folder, ...outputs },
    ...result
  } = await runSteps(steps, cwd, env, Object.fromEntries(values));
  return { ...result, outputs, folder, hub };
}

describe.skipIf(process.platform === 'win32')('the Action', () => {
  const ODD = `a b "c" 'd' $(touch made) \`touch made\` * ; touch made`;

  it('hands each input to the project’s own copy as one argument, the token only to publish, and the exit code on', async () => {
    const bin = 'node_modules/.bin/container-advisor';
    const cwd = project({ [bin]: `#!/bin/sh\nprintf '%s\\0' "token=$GITHUB_TOKEN" "$@"\nexit 3\n` });
    chmodSync(join(cwd, bin), 0o755);
    const { status, stdout, outputs, folder } = await act(cwd, {
      scenarios: `${ODD}\r\n\n--no-save\n`,
      against: ODD,
      prepare: `${ODD}\nsecond line`,
      budget: ODD,
      shard: ODD,
      arguments: `--only\n${ODD}\n--\nnode\n${ODD}`,
      'comment-id': ODD,
    });
    const report = `${folder}/report.json`;
    expect(stdout.split('\0')).toEqual([
      ...['token=', 'check', ODD, './--no-save', '--against', ODD, '--prepare', `${ODD}\nsecond line`],
      ...['--budget', ODD, '--shard', ODD, '--only', ODD, '--out', report, '--', 'node', ODD],
      ...['token=write', 'publish', report, '--comment', `--comment-id=check . ${ODD} ${ODD}`],
      expect.stringMatching(/^::warning::/),
    ]);
    expect([status, outputs, existsSync(join(cwd, 'made'))]).toEqual([3, { 'exit-code': '3' }, false]);
    for (const { run } of steps) expect(run).not.toContain('${{');
  });

  it('refuses another command', async () => {
    expect(await act(project(), { command: 'run; touch made' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"command"'),
    });
  });

  const file = `it's $(x) "a b".yaml`;
  const SCENARIO = 'kind: map\nsizes: [8]\noperations: { get: 1 }\n';
  const RUN = {
    command: 'run',
    scenarios: file,
    arguments: [...BRIEFLY, '--only', 'Map'].join('\n'),
    'history-branch': 'kept',
  };

  it('runs from its own checkout, and leaves a summary, a comment and every output when an expectation breaks', async () => {
    const { cwd } = cloneWithRemote({ [file]: `${SCENARIO}requires: [sorted]\nexpect: { candidate: Map }\n` });
    const { status, stderr, outputs, summary, hub } = await act(cwd, {
      ...RUN,
      arguments: `${RUN.arguments},OrderedMap`,
    });
    expect([status, outputs['exit-code']], stderr).toEqual([1, '1']);
    expect(Object.keys(outputs).sort()).toEqual(Object.keys(action.outputs).sort());
    expect(summary).toBe(textOf(outputs.markdown));
    expect(hub.comments).toMatchObject([{ body: expect.stringContaining(summary) }]);
    expect(textOf(outputs.html)).toContain('EXPECTATION BROKEN');
  });

  it('passes a fork’s pull request with no comment and no history, and keeps the history of a push', async () => {
    const { cwd, filesOn } = cloneWithRemote({ [file]: SCENARIO });
    const fork = await act(cwd, { ...RUN, token: 'read' });
    expect(fork).toMatchObject({ status: 0, summary: expect.stringContaining('use Map'), hub: { comments: [] } });
    expect(fork.stdout).not.toContain('::warning::');
    expect(await act(cwd, RUN, 'push')).toMatchObject({ status: 0, hub: { requests: [] } });
    expect(filesOn('kept').filter((name) => name.endsWith('.json'))).toHaveLength(1);
  });
});

it.skipIf(process.platform === 'win32')('gives GitLab’s check the base of either sort of pipeline', () => {
  const [script] = parse(textOf(ROOT, 'examples/gitlab-ci.yml'))['advisor-check'].script;
  const baseOf = (tip) => {
    const env = { ...process.env, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: tip, CI_MERGE_REQUEST_DIFF_BASE_SHA: 'start' };
    return /--against (\w+)/.exec(spawnSync('bash', ['-c', `echo ${script}`], { env, encoding: 'utf8' }).stdout)[1];
  };
  expect(['tip', ''].map(baseOf)).toEqual(['tip', 'start']);
});

const hasActionlint = spawnSync('actionlint', ['-version']).status === 0;

it.skipIf(!hasActionlint)('passes actionlint (if it is on PATH) with the workflows and the Action', () => {
  // actionlint reads an action's inputs and outputs, but a script only where a workflow holds it.
  const inputs = Object.fromEntries(Object.keys(action.inputs).map((name) => [name, { type: 'string' }]));
  const cwd = project({
    '.git/HEAD': '',
    'tools/container-advisor/action.yml': textOf(ROOT, 'action.yml'),
    '.github/workflows/step.yml': stringify({
      on: { workflow_call: { inputs } },
      jobs: { step: { 'runs-on': 'ubuntu-latest', steps } },
    }),
    ...Object.fromEntries(workflows.map((name) => [`.github/workflows/${name}`, textOf(ROOT, 'examples', name)])),
  });
  expect(spawnSync('actionlint', { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});
