import { spawnSync } from 'node:child_process';
import { arch, availableParallelism, cpus, platform, release } from 'node:os';
import { type RuntimeInfo, runtimeWith } from '../base/runtimes.js';
import { TOOL } from '../base/tool.js';
import { type DocumentHeader, type Environment, SCHEMA_VERSION } from './parts.js';

/** What git prints, or null if it fails. */
export function git(cwd: string, args: readonly string[], input?: string): string | null {
  // Without optional locks, `git status` leaves the user's index alone.
  const { status, stdout } = spawnSync('git', ['--no-optional-locks', ...args], {
    cwd,
    input,
    maxBuffer: Infinity,
    encoding: 'utf8',
    timeout: 10_000,
  });
  return status === 0 ? stdout.trim() : null;
}

/** A runtime, and the Node that counts its steps. */
export interface MeasuredOn {
  readonly runtime: RuntimeInfo;
  readonly counter: { readonly node: string; readonly v8: string } | null;
}

function here(): MeasuredOn {
  const runtime = runtimeWith(process.versions);
  return { runtime, counter: runtime.name === 'node' ? process.versions : null };
}

function environmentOf(cwd: string, { runtime, counter }: MeasuredOn): Environment {
  const commit = git(cwd, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  const changes = commit === null ? null : git(cwd, ['status', '--porcelain', '--untracked-files=no']);
  return {
    runtime: { ...runtime },
    node: counter?.node ?? 'none',
    v8: counter?.v8 ?? 'none',
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    os: `${platform()} ${release()}`,
    arch: arch(),
    commit,
    dirty: changes === null ? null : changes !== '',
  };
}

export function headerFor<Type extends string>(type: Type, cwd: string, on: MeasuredOn = here()): DocumentHeader<Type> {
  const seconds = git(cwd, ['rev-list', '--max-count=1', '--timestamp', 'HEAD', '--'])?.split(' ')[0];
  return {
    schemaVersion: SCHEMA_VERSION,
    type,
    tool: { ...TOOL },
    createdAt: new Date().toISOString(),
    environment: environmentOf(cwd, on),
    ...(seconds && { committedAt: new Date(1000 * Number(seconds)).toISOString() }),
  };
}
