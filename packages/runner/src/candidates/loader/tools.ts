// Loaded on demand: a child that finds its files in the cache needs neither tool.
import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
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

/** The settings of the nearest tsconfig.json. */
export function projectOf(file: string): Project {
  const folder = dirname(file);
  if (!projects.has(folder)) {
    const { getTsconfig, createPathsMatcher }: typeof Tsconfig = require('get-tsconfig');
    const found = isInstalled(file) ? null : getTsconfig(folder, 'tsconfig.json', tsconfigCache);
    projects.set(folder, {
      compilerOptions: found?.config.compilerOptions ?? {},
      aliasesOf: (found && createPathsMatcher(found)) ?? (() => []),
    });
  }
  return projects.get(folder)!;
}
