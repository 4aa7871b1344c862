import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { projectAround } from '../../src/commands/init/project.js';
import { workflowFor } from '../../src/commands/init/workflow.js';
import { advisor } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import { git, repository } from '../gate/repository.js';

const BENCH = "import { bench } from 'vitest';\nbench('sum', () => {});";
const RUNNING = process.versions.node.split('.')[0];
const manifest = (more = {}) =>
  JSON.stringify({ devDependencies: { 'container-advisor': 'file:vendor/a.tgz' }, ...more });
const workflowIn = (cwd) => parse(workflowFor(projectAround(cwd)));
const stepsOf = (files) => workflowIn(project({ 'package.json': manifest(), ...files })).jobs.check.steps;

it('writes the example for a project with only a benchmark file, and never over another', async () => {
  const cwd = project({
    'package.json': manifest(),
    'package-lock.json': '{}',
    '.nvmrc': '24\n',
    'sum.bench.ts': BENCH,
  });
  expect(await advisor(cwd, 'init', '--ci')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('with sum.bench.ts'),
    stderr: '',
  });
  expect(readFileSync(join(cwd, '.github/workflows/container-advisor.yml'), 'utf8')).toBe(
    readFileSync(new URL('../../../../examples/github-check.yml', import.meta.url), 'utf8'),
  );
  expect(await advisor(cwd, 'init', '--ci')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('exists already'),
  });
});

it.each([
  [{}, [{ run: 'npm install' }]],
  [
    { 'pnpm-lock.yaml': "lockfileVersion: '6.0'" },
    [
      { uses: 'pnpm/action-setup@v6', with: { version: '8' } },
      { run: 'pnpm install --config.strict-dep-builds=false --frozen-lockfile' },
    ],
  ],
  [
    { 'pnpm-lock.yaml': '', 'node_modules/.modules.yaml': '"packageManager": "pnpm@11.2.0"' },
    [{ uses: 'pnpm/action-setup@v6', with: { version: '11' } }],
  ],
  [
    { 'pnpm-lock.yaml': '', 'package.json': manifest({ packageManager: 'pnpm@10.1.0' }) },
    [{ uses: 'pnpm/action-setup@v6' }],
  ],
  [
    { 'yarn.lock': '', 'package-lock.json': '', 'package.json': `\ufeff${manifest({ packageManager: 'npm@11.0.0' })}` },
    [{ run: 'npm ci' }],
  ],
  [{ 'yarn.lock': '# yarn lockfile v1' }, [{ run: 'yarn install --frozen-lockfile' }]],
  [
    { 'yarn.lock': '__metadata:\n' },
    [{ run: expect.stringContaining('corepack enable') }, { run: 'yarn install --immutable' }],
  ],
  [{ 'bun.lock': '' }, [{ uses: 'oven-sh/setup-bun@v2' }, { run: 'bun install --frozen-lockfile' }]],
])('installs as the project does, given %j', (files, steps) => {
  expect(stepsOf(files).slice(2, 2 + steps.length)).toEqual(steps);
});

it.each([
  [{ '.node-version': 'v22.14.0\r\n' }, { 'node-version-file': '.node-version' }],
  [{ '.nvmrc': 'lts/*' }, { 'node-version-file': '.nvmrc' }],
  [{ '.tool-versions': 'ruby 3.3.0\nnodejs 24.1.0' }, { 'node-version-file': '.tool-versions' }],
  [{ '.nvmrc': '20.11.1' }, { 'node-version': RUNNING }],
  [{ 'package.json': manifest({ engines: { node: '>=18' } }) }, { 'node-version': RUNNING }],
  [{ 'package.json': manifest({ engines: { node: '>=98.1 <99' } }) }, { 'node-version': '98' }],
])('sets up the project’s Node if it can run this tool, given %j', (files, inputs) => {
  expect(stepsOf(files)[1].with).toEqual(inputs);
});

it('warns of what would make the workflow fail', () => {
  const warningsOf = (files) => projectAround(repository(files)).warnings.join();
  expect(warningsOf({ '.nvmrc': '18' })).toMatch(/among your devDependencies.*asks for Node 18/);
  expect(warningsOf({ 'package.json': manifest(), '.gitignore': '*.tgz' })).toContain(
    'vendor/a.tgz, which CI will not have',
  );
  expect(() => warningsOf({ 'package.json': '{' })).toThrow('package.json: this file is not a JSON object');
});

it.skipIf(process.platform === 'win32')(
  'gates a package of a workspace from the top, with its names as text',
  async () => {
    const folder = "packages/it's $(x)";
    const root = repository({
      'package.json': manifest({ scripts: { build: 'tsc -b' } }),
      'package-lock.json': '{}',
      [`${folder}/package.json`]: '{}',
      [`${folder}/scenarios/a.yaml`]: 'kind: map',
      [`${folder}/-a; $(b).bench.ts`]: BENCH,
    });
    git(root, 'branch', '--move', 'trunk');
    await advisor(join(root, folder), 'init', '--ci');
    expect(existsSync(join(root, folder, '.github'))).toBe(false);
    const { on, defaults, jobs } = parse(
      readFileSync(join(root, '.github/workflows/container-advisor-packages-it-s-x.yml'), 'utf8'),
    );
    expect([on.push.branches, defaults.run['working-directory']]).toEqual([['trunk'], folder]);
    const wordsOf = (job, part) => {
      const { run } = job.steps.find(({ run }) => run?.includes(part));
      return spawnSync('bash', ['-c', `printf '%s\\n' ${run}`], { encoding: 'utf8' })
        .stdout.trim()
        .split('\n');
    };
    expect(wordsOf(jobs.check, ' check ').slice(0, -2)).toEqual([
      ...[
        '../../node_modules/.bin/container-advisor',
        'check',
        'scenarios',
        './-a; $(b).bench.ts',
        '--against',
        'HEAD^1',
      ],
      ...['--prepare', '(cd ../.. && npm ci) && (cd ../.. && npm run build)'],
    ]);
    expect(wordsOf(jobs.history, 'run.json" --history').at(-1)).toBe(`container-advisor/${folder}`);
  },
);

it('refuses a name that GitHub would evaluate', () => {
  const folder = `$${'{{ 1 }}'}`;
  expect(() => workflowIn(join(repository({ [`${folder}/package.json`]: '{}' }), folder))).toThrow(
    'cannot stand in a workflow',
  );
});
