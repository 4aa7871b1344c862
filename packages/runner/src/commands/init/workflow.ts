// A project -> a GitHub workflow for it.
import { relative } from 'node:path';
import { Document, isMap } from 'yaml';
import { InputError } from '../../base/errors.js';
import { quote, shellWord } from '../../base/quote.js';
import type { PackageManager, Project } from './project.js';

export const HISTORY_BRANCH = 'container-advisor-history';

const HEADER = ` Fails a pull request that makes the code slower, and says so in a comment and in the job's summary.
 To accept a slowdown, end a commit's message with the line "Accept-Regression: <the benchmark's name>".
 Each commit of the default branch is measured too, and its history kept on the branch ${HISTORY_BRANCH}.`;

/** From version 11, pnpm fails on an install script that is not approved. Our esbuild has one, and works without it. */
const PNPM_INSTALL = 'pnpm install --config.strict-dep-builds=false';

const INSTALLS: Readonly<Record<PackageManager['name'], { locked: string; free: string; build: string }>> = {
  npm: { locked: 'npm ci', free: 'npm install', build: 'npm run build' },
  pnpm: { locked: `${PNPM_INSTALL} --frozen-lockfile`, free: PNPM_INSTALL, build: 'pnpm run build' },
  yarn: { locked: 'yarn install --frozen-lockfile', free: 'yarn install', build: 'yarn run build' },
  berry: { locked: 'yarn install --immutable', free: 'yarn install --no-immutable', build: 'yarn run build' },
  bun: { locked: 'bun install --frozen-lockfile', free: 'bun install', build: 'bun run build' },
};

const expression = (text: string): string => `\${{ ${text} }}`;
const UNLESS_CANCELLED = expression('!cancelled()');
const TOKEN = { GITHUB_TOKEN: expression('github.token') };
const fileOf = (name: string): string => `"$RUNNER_TEMP/container-advisor/${name}"`;

/** GitHub evaluates an expression anywhere in a workflow, and no quotes stop it. */
function literal(text: string): string {
  if (!/\$\{\{|\p{Cc}/u.test(text)) return text;
  throw new InputError(
    `${quote(text)} cannot stand in a workflow, as GitHub would not read it as plain text. Rename it.`,
  );
}

const pathFrom = (from: string, to: string): string => literal(relative(from, to).replaceAll('\\', '/') || '.');

/** The commands that make a checkout ready to be measured, from the project's folder. */
function preparation({ folder, manager, buildFolder }: Project): string[] {
  const { locked, free, build } = INSTALLS[manager.name];
  const within = (place: string, command: string): string =>
    place === folder ? command : `(cd ${shellWord(pathFrom(folder, place))} && ${command})`;
  const install = within(manager.folder, manager.hasLockfile ? locked : free);
  return buildFolder === null ? [install] : [install, within(buildFolder, build)];
}

function setupSteps(project: Project): object[] {
  const { root, manager, node } = project;
  const manifest =
    manager.folder === root ? {} : { package_json_file: `${pathFrom(root, manager.folder)}/package.json` };
  const pnpm = manager.version === null ? manifest : { version: manager.version, ...manifest };
  const tools: Partial<Record<PackageManager['name'], object>> = {
    pnpm: { uses: 'pnpm/action-setup@v6', ...(Object.keys(pnpm).length > 0 && { with: pnpm }) },
    // Node comes without Corepack from version 25 on.
    berry: { run: 'npm install --global --force corepack && corepack enable' },
    bun: { uses: 'oven-sh/setup-bun@v2' },
  };
  return [
    // The whole history, for the messages of a pull request's commits and for the order of all.
    { uses: 'actions/checkout@v7', with: { 'fetch-depth': 0, 'persist-credentials': false } },
    {
      uses: 'actions/setup-node@v7',
      with: 'file' in node ? { 'node-version-file': pathFrom(root, node.file) } : { 'node-version': node.version },
    },
    ...[tools[manager.name] ?? []].flat(),
    ...preparation(project).map((run) => ({ run })),
  ];
}

function toolOf({ folder, manager, toolFolder }: Project): string {
  if (manager.name === 'berry') return 'yarn run container-advisor';
  return shellWord(
    `${toolFolder === folder ? '' : `${pathFrom(folder, toolFolder)}/`}node_modules/.bin/container-advisor`,
  );
}

function checkSteps(project: Project): object[] {
  const { folder, benchmarks, hasScenarios, buildFolder } = project;
  const tool = toolOf(project);
  // With nothing named, check finds either sort by itself, and so also the files that are added later.
  const targets =
    hasScenarios && benchmarks.length > 0
      ? ['scenarios', ...benchmarks.map((file) => shellWord(`./${pathFrom(folder, file)}`))]
      : [];
  const prepare = buildFolder === null ? [] : ['--prepare', shellWord(preparation(project).join(' && '))];
  const [json, html] = [fileOf('check.json'), fileOf('check.html')];
  return [
    {
      // A pull request is checked out as a merge commit, whose first parent is the base branch.
      name: 'Compare with the base branch',
      run: [tool, 'check', ...targets, '--against HEAD^1', ...prepare, '--out', json].join(' '),
    },
    {
      name: 'Comment on the pull request',
      if: UNLESS_CANCELLED,
      'continue-on-error': true,
      run: `${tool} publish ${json} --comment`,
      env: TOKEN,
    },
    {
      name: 'Draw the page',
      if: UNLESS_CANCELLED,
      run: `if [ -f ${json} ]; then\n  ${tool} report ${json} --format html > ${html}\nfi\n`,
    },
    {
      if: UNLESS_CANCELLED,
      uses: 'actions/upload-artifact@v7',
      with: { name: 'container-advisor', path: `${expression('runner.temp')}/container-advisor`, overwrite: true },
    },
  ];
}

function historySteps(project: Project): object[] {
  const { root, folder, benchmarks, hasScenarios } = project;
  const tool = toolOf(project);
  const place = folder === root ? '' : ` --history-folder ${shellWord(`container-advisor/${pathFrom(root, folder)}`)}`;
  const commands = [...(benchmarks.length > 0 || !hasScenarios ? ['bench'] : []), ...(hasScenarios ? ['run'] : [])];
  return commands.flatMap((command, i) => [
    { ...(i > 0 && { if: UNLESS_CANCELLED }), run: `${tool} ${command} --out ${fileOf(`${command}.json`)}` },
    {
      if: UNLESS_CANCELLED,
      run: `${tool} publish ${fileOf(`${command}.json`)} --history ${HISTORY_BRANCH}${place}`,
      env: TOKEN,
    },
  ]);
}

export function workflowFor(project: Project): string {
  const folder = pathFrom(project.root, project.folder);
  const job = (event: string, permissions: object, steps: object[]): object => ({
    if: `github.event_name == '${event}'`,
    'runs-on': 'ubuntu-latest',
    permissions,
    steps: [...setupSteps(project), ...steps],
  });
  const workflow = new Document(
    {
      // A comment is known by its workflow's name, so each package of a workspace needs its own.
      name: folder === '.' ? 'container-advisor' : `container-advisor (${folder})`,
      // A filter is a pattern, in which these characters would have a meaning.
      on: { pull_request: null, push: { branches: [literal(project.defaultBranch).replace(/[+!]/g, '\\$&')] } },
      ...(folder !== '.' && { defaults: { run: { 'working-directory': folder } } }),
      jobs: {
        check: job('pull_request', { contents: 'read', 'pull-requests': 'write' }, checkSteps(project)),
        history: job('push', { contents: 'write' }, historySteps(project)),
      },
    },
    { aliasDuplicateObjects: false },
  );
  workflow.commentBefore = HEADER;
  for (const map of [workflow.contents, workflow.get('jobs')].filter(isMap))
    for (const { key } of map.items.slice(1)) Object.assign(key as object, { spaceBefore: true });
  return workflow.toString({ lineWidth: 0, nullStr: '' });
}
