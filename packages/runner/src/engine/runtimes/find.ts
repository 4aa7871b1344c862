// Finds the programs that `--runtime` names, and asks them what they are. Nothing is downloaded.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/quote.js';
import {
  type KnownRuntime,
  RUNTIME_NAMES,
  RUNTIMES,
  type RuntimeName,
  runtimeInfo,
  runtimeText,
  runtimeWith,
} from '../../base/runtimes.js';
import { didYouMean, matchName } from '../../base/suggest.js';

/** A runtime on this machine. */
export interface Program {
  readonly runtime: KnownRuntime;
  readonly path: string;
  /** The Node that counts its steps, if there is one. A Node counts its own. */
  readonly counter: { readonly path: string; readonly node: string; readonly v8: string } | null;
}

const SEARCHES: Readonly<
  Record<RuntimeName, { files: string[]; variable?: string; apps?: string[]; install: string }>
> = {
  node: { files: ['node'], install: 'from https://nodejs.org' },
  bun: { files: ['bun'], install: 'with "npm install --save-dev bun", or from https://bun.sh' },
  deno: { files: ['deno'], install: 'with "npm install --save-dev deno", or from https://deno.com' },
  chromium: {
    files: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    variable: 'CHROMIUM_PATH',
    apps: ['Chromium.app/Contents/MacOS/Chromium', 'Google Chrome.app/Contents/MacOS/Google Chrome'],
    install: 'with "apt install chromium", or install Google Chrome',
  },
  firefox: {
    files: ['firefox', 'firefox-esr'],
    variable: 'FIREFOX_PATH',
    apps: ['Firefox.app/Contents/MacOS/firefox'],
    install: 'with "apt install firefox-esr", or from https://www.firefox.com',
  },
};

const BROWSERS = {
  chromium: /^(?:Chromium|Google Chrome|Microsoft Edge)\D*([\d.]+)/m,
  firefox: /Firefox (\d[\d.]*\d)/,
};
/** A version manager or a package may put a launcher in front of the real program. */
const SELF = 'JSON.stringify([process.execPath, process.versions])';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function outputOf(path: string, ...args: string[]): string {
  const env = { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };
  return spawnSync(path, args, { env, encoding: 'utf8', timeout: 60_000, killSignal: 'SIGKILL' }).stdout ?? '';
}

function programWith(path: string, versions: Readonly<Record<string, string | undefined>>): Program {
  const runtime = runtimeWith(versions);
  return { runtime, path, counter: runtime.name === 'node' ? { path, node: runtime.version, v8: versions.v8! } : null };
}

/** The program that runs the advisor. Unless that is Node, it has no counter: see `findRuntimes`. */
export function ownProgram(): Program {
  return programWith(process.execPath, process.versions);
}

function programAt(path: string): Program | undefined {
  const version = outputOf(path, '--version');
  for (const name of ['chromium', 'firefox'] as const) {
    const [, number] = BROWSERS[name].exec(version) ?? [];
    if (number) return { runtime: runtimeInfo(name, number), path, counter: null };
  }
  if (!/^(v|deno )?\d+\.\d+\.\d+/.test(version)) return undefined;
  const self = outputOf(path, ...(version.startsWith('deno') ? ['eval', '--no-config'] : []), '-p', SELF);
  return /^\[".+",\{.*"node":.*\}\]\s*$/.test(self) ? programWith(...(JSON.parse(self) as [string, never])) : undefined;
}

/** The advisor's own runtime comes first, then the project's, then the PATH's. */
function programNamed(name: RuntimeName, cwd: string): Program | undefined {
  if (ownProgram().runtime.name === name) return ownProgram();
  const { files, variable, apps = [] } = SEARCHES[name];
  const chosen = variable && process.env[variable];
  if (chosen) return programGiven(chosen, cwd, variable);
  const folders: string[] = [];
  for (let folder = resolve(cwd); folders.at(-1) !== join(folder, 'node_modules', '.bin'); folder = dirname(folder))
    folders.push(join(folder, 'node_modules', '.bin'));
  folders.push(...(process.env.PATH ?? '').split(delimiter).filter(Boolean));
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const paths = folders.flatMap((folder) => files.map((file) => resolve(folder, file + suffix)));
  for (const path of [...paths, ...apps.map((app) => join('/Applications', app))].filter(isFile)) {
    const program = programAt(path);
    // `bun --bun` puts itself on the PATH as "node".
    if (program?.runtime.name === name) return program;
  }
  return undefined;
}

function programGiven(typed: string, cwd: string, place: string): Program {
  const path = resolve(cwd, typed);
  if (!isFile(path)) throw new InputError(`${place}: there is no program at ${quote(typed)}. Check the path.`);
  const program = programAt(path);
  if (program) return program;
  throw new InputError(
    `${place}: ${quote(typed)} is not Node, Bun, Deno, Chromium or Firefox, going by its --version. Give the path of one.`,
  );
}

function programFor(typed: string, cwd: string): Program {
  if (/[/\\]/.test(typed)) return programGiven(typed, cwd, '--runtime');
  const name = matchName(typed, RUNTIME_NAMES);
  if (name === undefined)
    throw new InputError(
      `--runtime: ${quote(typed)} is neither a runtime nor a path. ${didYouMean(typed, RUNTIME_NAMES)}`,
    );
  const program = programNamed(name, cwd);
  if (program) return program;
  throw new InputError(
    `--runtime: ${RUNTIMES[name].title} is neither on the PATH nor in this project. Install it ${SEARCHES[name].install}. Or give its path in place of its name.`,
  );
}

function isSupported({ runtime: { name, version } }: Program): boolean {
  const [major, minor] = version.split('.').map(Number);
  return name !== 'node' || major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

/** The runtimes with these names or paths, each once. Default: the one that runs the advisor. */
export function findRuntimes(wanted: string | readonly string[] | undefined, cwd: string): Program[] {
  const names = typeof wanted === 'string' ? wanted.split(',') : (wanted ?? []);
  const found = names.length === 0 ? [ownProgram()] : names.map((typed) => programFor(typed.trim(), cwd));
  const old = names.length > 0 && found.find((program) => !isSupported(program));
  if (old) throw new InputError(`--runtime: ${runtimeText(old.runtime)} is too old. Give Node 20.19, 22.12 or later.`);
  const node = found.some(({ counter }) => counter === null) ? programNamed('node', cwd) : undefined;
  const counter = node && isSupported(node) ? node.counter : null;
  return found
    .filter(({ runtime }, i) => found.findIndex((other) => runtimeText(other.runtime) === runtimeText(runtime)) === i)
    .map((program) => ({ ...program, counter: program.counter ?? counter }));
}
