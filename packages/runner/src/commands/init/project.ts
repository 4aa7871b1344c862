// What a workflow has to know about a project. Reads its files, and runs none of them.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { readTextFile } from '../../base/decode.js';
import { InputError } from '../../base/errors.js';
import { isInside } from '../../base/paths.js';
import { printable } from '../../base/quote.js';
import { findBenchmarkFiles } from '../../candidates/benchmark-files.js';
import { git } from '../../documents/header.js';
import { scenariosIn } from '../../scenario/discover.js';

const LOCKFILES = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
} as const;

export interface PackageManager {
  /** `berry` is Yarn from version 2 on. */
  readonly name: (typeof LOCKFILES)[keyof typeof LOCKFILES] | 'berry';
  /** Where it installs. */
  readonly folder: string;
  readonly hasLockfile: boolean;
  /** The version to set up. Null where package.json names it, or any will do. */
  readonly version: string | null;
}

/** All paths are absolute. */
export interface Project {
  /** The top of the repository. */
  readonly root: string;
  readonly folder: string;
  readonly defaultBranch: string;
  readonly manager: PackageManager;
  readonly node: { readonly file: string } | { readonly version: string };
  /** The folder whose node_modules has the command. */
  readonly toolFolder: string;
  /** The folder whose `build` script builds the project, if there is one. */
  readonly buildFolder: string | null;
  readonly benchmarks: readonly string[];
  readonly hasScenarios: boolean;
  /** What the user has to do or know before the workflow can work. */
  readonly warnings: readonly string[];
}

const words = z.record(z.string(), z.string()).catch({});
const manifestSchema = z.object({
  packageManager: z.string().catch(''),
  scripts: words,
  engines: words,
  volta: words,
  dependencies: words,
  devDependencies: words,
});
type Manifest = z.infer<typeof manifestSchema>;

function textOf(file: string): string {
  return existsSync(file) ? readTextFile(file, { maxBytes: 2 ** 26, what: 'file' }) : '';
}

function manifestIn(folder: string): Manifest {
  const file = join(folder, 'package.json');
  const text = textOf(file) || '{}';
  try {
    return manifestSchema.parse(JSON.parse(text));
  } catch {
    throw new InputError(`${printable(file)}: this file is not a JSON object. Mend it, and run init --ci again.`);
  }
}

/** pnpm's action needs a version: the one that installed the packages, or else one that writes this lockfile. */
function pnpmVersion(folder: string): string {
  const installed = /pnpm@(\d+)/.exec(textOf(join(folder, 'node_modules', '.modules.yaml')))?.[1];
  const format = /^lockfileVersion: '?(\d)/m.exec(textOf(join(folder, 'pnpm-lock.yaml')))?.[1];
  return installed ?? (format === '5' ? '7' : format === '6' ? '8' : '10');
}

/** `folders` go from the project's up to the top of the repository. */
function managerOf(folders: readonly string[], isCommitted: (file: string) => boolean): PackageManager {
  const lockfilesIn = (folder: string): [string, PackageManager['name']][] =>
    Object.entries(LOCKFILES).filter(([file]) => existsSync(join(folder, file)));
  const folder =
    folders.find((each) => lockfilesIn(each).length > 0) ??
    folders.find((each) => manifestIn(each).packageManager) ??
    folders.find((each) => existsSync(join(each, 'package.json'))) ??
    folders[0];
  const [, named, major] = /^(npm|pnpm|yarn|bun)@(\d+)/.exec(manifestIn(folder).packageManager) ?? [];
  const lockfiles = lockfilesIn(folder).filter(([, name]) => named === undefined || name === named);
  const name = (named as PackageManager['name'] | undefined) ?? lockfiles[0]?.[1] ?? 'npm';
  const isBerry = name === 'yarn' && (Number(major) > 1 || /^__metadata:/m.test(textOf(join(folder, 'yarn.lock'))));
  return {
    name: isBerry ? 'berry' : name,
    folder,
    hasLockfile: lockfiles.some(([file, its]) => its === name && isCommitted(join(folder, file))),
    version: name === 'pnpm' && named === undefined ? pnpmVersion(folder) : null,
  };
}

/** Whether a version such as `22`, `v20.11.1` or `lts/iron` leads to a Node that runs this tool: 20.19+ or 22.12+. */
function isSupported(version: string): boolean {
  if (/^lts\/[a-h]/i.test(version)) return false;
  const [major = Infinity, minor = Infinity] =
    /^v?(\d+)(?:\.(\d+))?/.exec(version)?.slice(1).filter(Boolean).map(Number) ?? [];
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

function nodeOf(folders: readonly string[], warn: (text: string) => void): Project['node'] {
  const running = process.versions.node.split('.')[0];
  const instead = (file: string, version: string): Project['node'] => {
    warn(
      `${file} asks for Node ${version}, and container-advisor needs 20.19+ or 22.12+. The workflow uses ${running}.`,
    );
    return { version: running };
  };
  for (const folder of folders) {
    const pins = {
      '.nvmrc': /^\s*([^\s#]+)/m.exec(textOf(join(folder, '.nvmrc')))?.[1],
      '.node-version': /^\s*([^\s#]+)/m.exec(textOf(join(folder, '.node-version')))?.[1],
      '.tool-versions': /^node(?:js)?\s+(\S+)/m.exec(textOf(join(folder, '.tool-versions')))?.[1],
      'package.json': manifestIn(folder).volta.node,
    };
    for (const [name, version] of Object.entries(pins))
      if (version) return isSupported(version) ? { file: join(folder, name) } : instead(name, version);
  }
  // A range says what the package supports. The Node in use is taken if the range allows it, and else its newest.
  const range = folders.map((folder) => manifestIn(folder).engines.node).find(Boolean) ?? '';
  const majors = Array.from(range.replace(/<=?\s*\S+/g, '').matchAll(/(?<![\d.])\d+/g), Number);
  const newest = Math.max(...majors);
  const isOpen = />[^<]*$/.test(range);
  if (majors.length === 0 || majors.includes(Number(running)) || (isOpen && newest < Number(running)))
    return { version: running };
  return isSupported(String(newest)) ? { version: String(newest) } : instead('package.json', range);
}

function defaultBranchOf(root: string): string {
  const ask = (...args: string[]): string | null => git(root, args) || null;
  return (
    ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
    ['main', 'master'].find((name) => ask('rev-parse', '--verify', '--quiet', `refs/heads/${name}`)) ??
    ask('branch', '--show-current') ??
    'main'
  );
}

export function projectAround(cwd: string): Project {
  const folder = realpathSync(cwd);
  const root = realpathSync(git(folder, ['rev-parse', '--show-toplevel']) || folder);
  const folders = [folder];
  for (let at = folder; at !== root && at !== dirname(at); at = dirname(at)) folders.push(dirname(at));
  const warnings: string[] = [];
  const isCommitted = (file: string): boolean =>
    isInside(root, file) && git(root, ['check-ignore', '--', file]) === null;
  const manager = managerOf(folders, isCommitted);

  const specifierIn = (each: string): string | undefined => {
    const { dependencies, devDependencies } = manifestIn(each);
    return devDependencies['container-advisor'] ?? dependencies['container-advisor'];
  };
  const owner = folders.find(specifierIn);
  const tarball = owner && /^(?:file|link):(.*)/.exec(specifierIn(owner)!)?.[1];
  if (owner === undefined)
    warnings.push('The workflow needs container-advisor among your devDependencies. Install it.');
  else if (tarball && !isCommitted(resolve(owner, tarball)))
    warnings.push(
      `container-advisor is installed from ${tarball}, which CI will not have. Commit its tarball, and install it from there.`,
    );
  const installed = folders.find((each) => existsSync(join(each, 'node_modules', '.bin', 'container-advisor')));

  return {
    root,
    folder,
    defaultBranch: defaultBranchOf(root),
    manager,
    node: nodeOf(folders, (text) => warnings.push(text)),
    // All but pnpm hoist a workspace's packages.
    toolFolder: installed ?? (manager.name === 'pnpm' && owner ? owner : manager.folder),
    // A workspace's own script builds the packages that this one uses, too.
    buildFolder: [manager.folder, folder].find((each) => manifestIn(each).scripts.build) ?? null,
    benchmarks: findBenchmarkFiles(folder).map(({ file }) => file),
    hasScenarios: scenariosIn(join(folder, 'scenarios'), folder).length > 0,
    warnings,
  };
}
