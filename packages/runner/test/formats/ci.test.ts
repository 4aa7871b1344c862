import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { advisor, BRIEFLY } from '../cli/advisor.js';
import { project } from '../cli/project.js';

const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));
const textOf = (...path) => readFileSync(join(...path), 'utf8');
const action = parse(textOf(ROOT, 'action.yml'));
const [step] = action.runs.steps;
const workflows = readdirSync(join(ROOT, 'examples')).filter((name) => name.startsWith('github-'));

/** Runs the Action's step as GitHub's runner does. */
function act(cwd, inputs) {
  const temp = project({ output: '', summary: '', 'step.sh': step.run });
  const filled = (text) =>
    text.replace(/\$\{\{ inputs\.([\w-]+) }}/, (_, name) => inputs[name] ?? action.inputs[name].default);
  const env = {
    ...process.env,
    ...Object.fromEntries(Object.entries(step.env).map(([name, text]) => [name, filled(text)])),
    GITHUB_ACTION_PATH: ROOT,
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    RUNNER_TEMP: temp,
  };
  const args = ['--noprofile', '--norc', '-eo', 'pipefail', join(temp, 'step.sh')];
  const { status, stdout, stderr } = spawnSync('bash', args, { cwd, env, encoding: 'utf8' });
  const outputs = Object.fromEntries(
    [...textOf(temp, 'output').matchAll(/^(.+?)=(.*)$/gm)].map((match) => match.slice(1)),
  );
  return { status, stdout, stderr, outputs, summary: textOf(temp, 'summary') };
}

describe.skipIf(process.platform === 'win32')('the Action', () => {
  const ODD = `a b "c" 'd' $(touch made) \`touch made\` * ; touch made`;

  it('hands each input to the project’s own copy as one argument, and passes its exit code on', () => {
    const bin = 'node_modules/.bin/container-advisor';
    const cwd = project({ [bin]: `#!/bin/sh\nprintf '%s\\0' "$@"\nexit 3\n` });
    chmodSync(join(cwd, bin), 0o755);
    const { status, stdout, outputs } = act(cwd, {
      scenarios: `${ODD}\r\n\n--no-save\n`,
      against: ODD,
      prepare: `${ODD}\nsecond line`,
      budget: ODD,
      shard: ODD,
      arguments: `--only\n${ODD}`,
    });
    expect(stdout.split('\0').slice(0, -2)).toEqual([
      ...['check', ODD, './--no-save', '--against', ODD, '--prepare', `${ODD}\nsecond line`],
      ...['--budget', ODD, '--shard', ODD, '--only', ODD, '--out'],
    ]);
    expect([status, outputs, existsSync(join(cwd, 'made'))]).toEqual([3, { 'exit-code': '3' }, false]);
    expect(step.run).not.toContain('${{');
  });

  it('refuses another command', () => {
    expect(act(project(), { command: 'run; touch made' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"command"'),
    });
  });

  it('runs from its own checkout, and leaves a summary and every output when an expectation breaks', () => {
    const file = `it's $(x) "a b".yaml`;
    const cwd = project({
      [file]: 'kind: map\nsizes: [8]\noperations: { get: 1 }\nrequires: [sorted]\nexpect: { candidate: Map }\n',
    });
    const { status, stderr, outputs, summary } = act(cwd, {
      command: 'run',
      scenarios: file,
      arguments: [...BRIEFLY, '--only', 'Map,OrderedMap'].join('\n'),
    });
    expect([status, outputs['exit-code']], stderr).toEqual([1, '1']);
    expect(Object.keys(outputs).sort()).toEqual(Object.keys(action.outputs).sort());
    expect(summary).toBe(textOf(outputs.markdown));
    expect(textOf(outputs.html)).toContain('EXPECTATION BROKEN');
  });
});

it('writes the example workflow with init --ci, and never over another', async () => {
  const cwd = project();
  expect((await advisor(cwd, 'init', '--ci')).code).toBe(0);
  expect(textOf(cwd, '.github/workflows/container-advisor.yml')).toBe(textOf(ROOT, 'examples/github-check.yml'));
  expect(await advisor(cwd, 'init', '--ci')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('exists already'),
  });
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
      jobs: { step: { 'runs-on': 'ubuntu-latest', steps: [step] } },
    }),
    ...Object.fromEntries(workflows.map((name) => [`.github/workflows/${name}`, textOf(ROOT, 'examples', name)])),
  });
  expect(spawnSync('actionlint', { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});
