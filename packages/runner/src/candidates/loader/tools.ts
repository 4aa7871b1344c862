// Loaded on demand: a child that finds its files in the cache needs neither tool.
import { createRequire } from 'node:module';
import { basename, dirname, resolve, sep } from 'node:path';
import type * as Esbuild from 'esbuild';
import type * as Tsconfig from 'get-tsconfig';

const require: NodeJS.Require = createRequire(import.meta.url);
const projects: Map<string, Project> = new Map();
const tsconfigCache: Tsconfig.Cache = new Map();

export interface Project {
  readonly compilerOptions: object;
  /** The paths that `paths` and `baseUrl` give for a specifier. */
  aliasesOf(specifier: string): string[];
}

export function isInstalled(file: string): boolean {
  return file.includes(`${sep}node_modules${sep}`);
}

export function esbuild(): typeof Esbuild {
  // Read once, as esbuild loads. Without it, a synchronous call leaves a thread and a process running.
  const before = process.env.ESBUILD_WORKER_THREADS;
  process.env.ESBUILD_WORKER_THREADS = '0';
  try {
    return require('esbuild');
  } finally {
    if (before === undefined) delete process.env.ESBUILD_WORKER_THREADS;
    else process.env.ESBUILD_WORKER_THREADS = before;
  }
}

/** A tsconfig.json that only lists others, as Vite's templates have, gives way to the one that includes the file. */
function tsconfigOf(file: string): Tsconfig.TsConfigResult | null {
  const { getTsconfig, createFilesMatcher }: typeof Tsconfig = require('get-tsconfig');
  const nearest = getTsconfig(dirname(file), 'tsconfig.json', tsconfigCache);
  if (nearest?.config.files?.length !== 0 || nearest.config.compilerOptions?.paths) return nearest;
  const listed = (nearest.config.references ?? []).flatMap(({ path }) => {
    const named = resolve(dirname(nearest.path), path.endsWith('.json') ? path : `${path}/tsconfig.json`);
    return getTsconfig(dirname(named), basename(named), tsconfigCache) ?? [];
  });
  return listed.find((each) => createFilesMatcher(each)(file)) ?? nearest;
}

/** The settings of the nearest tsconfig.json. */
export function projectOf(file: string): Project {
  const folder = dirname(file);
  if (!projects.has(folder)) {
    const { createPathsMatcher }: typeof Tsconfig = require('get-tsconfig');
    const found = isInstalled(file) ? null : tsconfigOf(file);
    projects.set(folder, {
      compilerOptions: found?.config.compilerOptions ?? {},
      aliasesOf: (found && createPathsMatcher(found)) ?? (() => []),
    });
  }
  return projects.get(folder)!;
}
