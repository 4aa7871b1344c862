// Reads a repository, and never writes to it.
import { existsSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { type Ending, runProgram } from './program.js';

/** A git hook sets these. They would lead git, and whatever --prepare runs, to the user's repository and index. */
const HOOK_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/;
/** With these on, a scratch index would write into .git, run the user's programs or leave files out. */
const SETTINGS: readonly string[] = [
  'core.splitIndex=false',
  'core.sparseCheckout=false',
  'index.sparse=false',
  'core.fsmonitor=false',
  'submodule.recurse=false',
  `core.hooksPath=${devNull}`,
].flatMap((setting) => ['-c', setting]);
const MODE = { submodule: '160000', link: '120000' } as const;

export function environmentOutsideGit(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name)));
}

/** The paths, from the top of the repository, of what was written. */
export interface Exported {
  readonly files: string[];
  readonly links: string[];
  /** The submodules whose commit is not on this machine. */
  readonly missing: string[];
}

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly message: string;
}

export class Repository {
  private constructor(
    readonly root: string,
    private readonly signal?: AbortSignal,
  ) {}

  /** The repository that holds a folder. */
  static async around(cwd: string, signal?: AbortSignal): Promise<Repository> {
    const { failure, stdout, log } = await new Repository(cwd, signal).git(['rev-parse', '--show-toplevel']);
    if (failure === null) return new Repository(realpathSync(stdout.replace(/\r?\n$/, '')), signal);
    if (failure.includes('ENOENT')) throw new InputError('check needs git, which is not on the PATH. Install it.');
    if (!log.includes('not a git repository')) throw new InputError(`git cannot read the repository here:\n${log}`);
    throw new InputError(
      `${cwd} is not in a git repository. Run check inside one, or save two runs and give them to compare.`,
    );
  }

  /** The full name of the commit that a ref stands for. */
  async commitOf(ref: string): Promise<string> {
    const object = await this.objectOf(ref);
    const commit = object && (await this.objectOf(`${object}^{commit}`));
    if (commit) return commit;
    throw new InputError(`--against: ${quote(ref)} is not a commit of this repository. ${await this.mendFor(ref)}`);
  }

  /** Where HEAD and a commit parted. A shallow clone may not reach that far back. */
  async mergeBaseOf(commit: string): Promise<string | undefined> {
    const { failure, stdout } = await this.git(['merge-base', commit, 'HEAD']);
    return failure === null ? stdout.trim() : undefined;
  }

  /** The commits that HEAD has and `base` lacks, each after its parents. `descendants` keeps those that come from `base`. */
  async commitsSince(base: string, { descendants = false } = {}): Promise<Commit[]> {
    const flags = ['--topo-order', '--reverse', '--no-show-signature', '-z', '--format=%H %P%n%B'];
    const { stdout } = await this.git([
      'log',
      ...flags,
      ...(descendants ? ['--ancestry-path'] : []),
      `${base}..HEAD`,
      '--',
    ]);
    return stdout
      .split('\0')
      .filter(Boolean)
      .map((entry) => {
        const [names, ...lines] = entry.split('\n');
        const [id, ...parents] = names.trim().split(' ');
        return { id, parents, message: lines.join('\n') };
      });
  }

  /** Whether the work tree is just what HEAD has. */
  async isClean(): Promise<boolean> {
    return (await this.git(['status', '--porcelain'])).stdout === '';
  }

  /** The work tree's files at or under a path, tracked or not, less those that git ignores. */
  async sourcesAt(path: string): Promise<string[]> {
    const { stdout } = await this.git([
      '--literal-pathspecs',
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
      '--',
      path,
    ]);
    return stdout
      .split('\0')
      .filter(Boolean)
      .map((each) => join(this.root, each));
  }

  /** Writes a commit's files, and those of its submodules, into a new folder. `index` is a scratch file. */
  async export(commit: string, folder: string, index: string): Promise<Exported> {
    mkdirSync(folder, { recursive: true });
    const run = async (...args: string[]): Promise<string> => {
      const { failure, stdout, log } = await this.git([`--work-tree=${folder}`, ...args], { GIT_INDEX_FILE: index });
      if (failure !== null)
        throw new InputError(`--against: git cannot check out ${commit.slice(0, 12)} (${failure}):\n${log}`);
      return stdout;
    };
    rmSync(index, { force: true });
    await run('read-tree', commit);
    await run('checkout-index', '--all', '--force');
    const exported: Exported = { files: [], links: [], missing: [] };
    for (const [, mode, object, path] of (await run('ls-files', '--stage', '-z')).matchAll(
      /(\d+) (\w+) \d\t([^\0]*)\0/g,
    )) {
      if (mode !== MODE.submodule) {
        exported[mode === MODE.link ? 'links' : 'files'].push(path);
        continue;
      }
      const inner = new Repository(join(this.root, path), this.signal);
      if (existsSync(join(inner.root, '.git')) && (await inner.objectOf(`${object}^{commit}`))) {
        const nested = await inner.export(object, join(folder, path), index);
        for (const list of ['files', 'links', 'missing'] as const)
          for (const each of nested[list]) exported[list].push(`${path}/${each}`);
      } else exported.missing.push(path);
    }
    return exported;
  }

  private async objectOf(name: string): Promise<string | undefined> {
    // No ref starts with a dash, and git would take it for an option.
    if (name.startsWith('-') || name.includes('\0')) return undefined;
    const { failure, stdout } = await this.git(['rev-parse', '--verify', '--quiet', name]);
    return failure === null ? /^[0-9a-f]{40,64}$/.exec(stdout.trim())?.[0] : undefined;
  }

  private async mendFor(ref: string): Promise<string> {
    if (!(await this.objectOf('HEAD'))) return 'It has no commit yet: commit the code to compare against.';
    if (await this.objectOf(`origin/${ref}`)) return `Did you mean ${quote(`origin/${ref}`)}?`;
    if ((await this.git(['rev-parse', '--is-shallow-repository'])).stdout.trim() !== 'true')
      return 'Give a branch, a tag or a commit. One that is only on the remote needs "git fetch" first.';
    return (
      'This is a shallow clone, which lacks older commits and other branches. Set "fetch-depth: 0" in ' +
      'actions/checkout or "GIT_DEPTH: 0" in GitLab, or run "git fetch --unshallow" and fetch the branch.'
    );
  }

  private git(args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<Ending> {
    return runProgram('git', ['--no-optional-locks', ...SETTINGS, ...args], {
      cwd: this.root,
      env: { ...environmentOutsideGit(), LC_ALL: 'C', ...env },
      signal: this.signal,
    });
  }
}
