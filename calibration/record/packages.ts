// Installs the published packages, and runs programs on them: plain, watched and cured.
import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { RecordingReport } from '#runner/index.js';
import { CLI, PROGRAMS, RESULTS, RUNNER } from '../paths.js';
import { FAULTY, HEALTHY, type Package, type Patch, SUITES } from './cases.js';
import { HELD_OUT } from './held-out.js';
import { REPORTED } from './reported.js';

export interface Timed {
  readonly stdout: string;
  readonly ms: number;
}

export interface Watched {
  readonly plain: Timed;
  readonly report: RecordingReport;
  /** Whether the output was the same as that of the plain run. */
  readonly isSame: boolean;
  /** The program's time in a second recording, which finds its rewritten files. Made only if the first was slow. */
  readonly againMs?: number;
  /** The time that `record` took beyond the program's. */
  readonly afterMs: number;
}

/** Gives the folder that has the packages and the drivers. It is kept, so that only the first slice installs. */
export function install(): string {
  mkdirSync(join(RESULTS, 'packages'), { recursive: true });
  const folder = realpathSync(join(RESULTS, 'packages'));
  copyFileSync(join(PROGRAMS, 'drivers.cjs'), join(folder, 'drivers.cjs'));
  cpSync(join(PROGRAMS, 'drivers'), join(folder, 'drivers'), { recursive: true });
  const packages: Package[] = [...FAULTY, ...REPORTED, ...HELD_OUT, ...HEALTHY, ...SUITES];
  const specs = packages.flatMap(({ name, version, needs = [] }) => [`${name}@${version}`, ...needs]);
  const stamp = join(folder, 'installed.txt');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === specs.join()) return folder;
  writeFileSync(join(folder, 'package.json'), '{}');
  const args = [
    'install',
    '--prefix',
    '.',
    '--silent',
    '--no-audit',
    '--no-fund',
    '--ignore-scripts',
    ...new Set(specs),
  ];
  const { status } = spawnSync('npm', args, { cwd: folder, stdio: 'inherit', shell: process.platform === 'win32' });
  if (status !== 0) throw new Error('npm could not install the packages.');
  writeFileSync(stamp, specs.join());
  return folder;
}

function node(args: readonly string[], cwd: string, env?: NodeJS.ProcessEnv): Timed {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return { stdout, ms: performance.now() - start };
}

export const MOST_SLOWDOWN = 2;

/** Runs a program plain, and then under `record` with no rewritten file kept from before. */
export function watch(args: readonly string[], cwd: string): Watched {
  const plain = node(args, cwd);
  const out = join(RESULTS, 'packages', 'recording.json');
  const XDG_CACHE_HOME = join(RESULTS, 'packages', 'cache');
  rmSync(XDG_CACHE_HOME, { recursive: true, force: true });
  const record = (): Timed & { report: RecordingReport } => {
    rmSync(out, { force: true });
    const timed = node([CLI, 'record', '--out', out, '--', process.execPath, ...args], cwd, { XDG_CACHE_HOME });
    return { ...timed, report: JSON.parse(readFileSync(out, 'utf8')) };
  };
  const { stdout, ms, report } = record();
  const { elapsedMs } = report.program;
  const againMs = elapsedMs > MOST_SLOWDOWN * plain.ms ? record().report.program.elapsedMs : undefined;
  return { plain, report, againMs, isSame: stdout === plain.stdout, afterMs: ms - elapsedMs };
}

/** Runs a program with one file patched as it loads. */
export function cured(args: readonly string[], cwd: string, file: string, patch: Patch): Timed {
  const cure = { file: join(cwd, file), patch, library: join(RUNNER, 'dist/containers/cjs/index.js') };
  return node(['--require', join(PROGRAMS, 'cure.cjs'), ...args], cwd, { CURE: JSON.stringify(cure) });
}
