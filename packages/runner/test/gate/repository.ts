import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { environmentOutsideGit } from '../../src/system/git.js';
import { advisor } from '../cli/advisor.js';
import { project } from '../cli/project.js';

const SETTINGS = [
  'user.name=test',
  'user.email=test@example.com',
  'commit.gpgSign=false',
  'protocol.file.allow=always',
];

export function git(cwd: string, ...args: string[]): string {
  return execFileSync('git', [...SETTINGS.flatMap((each) => ['-c', each]), ...args], {
    cwd,
    env: environmentOutsideGit(),
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

export function write(cwd: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
}

export function commit(cwd: string): void {
  git(cwd, 'add', '--all');
  git(cwd, 'commit', '--allow-empty', '-m', 'Change');
}

/** A repository with one commit, in a folder whose name has a space. */
export function repository(files: Record<string, string>): string {
  const cwd = project({ '.gitignore': 'node_modules\ndist\n', ...files });
  git(cwd, 'init');
  commit(cwd);
  return cwd;
}

/** Every file with its contents, those of .git too. */
export function snapshot(cwd: string) {
  return readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => [join(parentPath, name), readFileSync(join(parentPath, name), 'base64')]);
}

/** A look-up of this many steps. */
export const lookUp = (steps: number | string) =>
  `export function get(map, key) { for (let i = 1; i < ${steps}; i++) map.has(key); return map.get(key); }`;

export const candidateOver = (specifier: string, id = 'Mine') => `import { get } from '${specifier}';
export default { id: '${id}', kind: 'map', create: () => new Map(), operations: { get, set: (m, k, v) => m.set(k, v) } };`;

export const SCENARIO = ['--kind', 'map', '--ops', 'get=1', '--sizes', '8'];
/** No clock decides: only steps are compared, within a budget that is never reached. */
export const BY_STEPS = ['--metrics', 'steps,complexity', '--budget', '10m', '--no-save'];

export async function check(cwd: string, ...args: string[]) {
  const outcome = await advisor(cwd, 'check', '--against', 'HEAD', '--format', 'json', ...BY_STEPS, ...args);
  const { changes = [], warnings = [] } = JSON.parse(outcome.stdout || '{}');
  return { ...outcome, changes, warnings: warnings.join('\n') };
}

export const checkMine = (cwd: string, ...args: string[]) =>
  check(cwd, ...SCENARIO, '--candidate', 'mine.mjs', ...args);
