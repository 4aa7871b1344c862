// Finds a project's benchmark files by their text. Nothing is run.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { fileAt } from './loader/locate.js';

/** The packages whose benchmark files we measure. */
export const FRAMEWORKS = ['tinybench', 'vitest', 'mitata', 'benchmark'] as const;
export type Framework = (typeof FRAMEWORKS)[number];

export interface BenchmarkFile {
  /** An absolute path. */
  readonly file: string;
  /** What it is written for. `subject` is our own form. */
  readonly framework: Framework | 'subject';
}

export const MODULE: RegExp = /\.([mc]?[jt]s|tsx)$/;
/** Dependencies, and output that would be a second copy of the sources. */
const SKIPPED = /^(\..*|node_modules|dist|build|out|coverage|vendor|fixtures|__fixtures__)$|\.d\.[mc]?ts$/;
const MOST_BYTES = 2 ** 20;

/** Whether a path says that it is for benchmarks: `bench/a.js`, `a.bench.ts`, `perf-test.js`. */
export function isNamedForBenchmarks(path: string): boolean {
  return /(^|[\\/._-])(bench(es|marks?)?|perf)($|[\\/._-])/i.test(path);
}

function codeOf(file: string): string {
  try {
    return statSync(file).size > MOST_BYTES
      ? ''
      : readFileSync(file, 'utf8').replace(/^\s*(\/\/|\/\*.*\*\/\s*$|\* ).*$/gm, '');
  } catch {
    // Loading it will say what is wrong.
    return '';
  }
}

function specifiersIn(code: string): string[] {
  const found = code.matchAll(/(?:^\s*import\s*|\bfrom\s*|\b(?:import|require)\s*\(\s*)['"]([^'"\n]+)['"]/gm);
  return Array.from(found, ([, specifier]) => specifier);
}

/** The project's own files that a file imports by their paths. */
function importsOf(file: string): string[] {
  return specifiersIn(codeOf(file)).flatMap((name) =>
    name.startsWith('.') ? (fileAt(resolve(dirname(file), name), file) ?? []) : [],
  );
}

function importedFramework(code: string): Framework | undefined {
  const specifiers = specifiersIn(code);
  return FRAMEWORKS.find((name) => specifiers.includes(name) && (name !== 'vitest' || /\bbench\s*[(.]/.test(code)));
}

/** What a module is written for, or null if it does not look like a benchmark. */
export function frameworkOf(file: string): BenchmarkFile['framework'] | null {
  const code = codeOf(file);
  const isExported = /\bexport\s+default\b|\bas default\b|\bmodule\.exports\s*=/.test(code);
  if (
    isExported &&
    (/\bdefineSubject\b/.test(code) || (/\bid\s*[:,]/.test(code) && /[{,]\s*(async\s+)?run\s*[:(,}]/.test(code)))
  )
    return 'subject';
  // Many projects make their suites in a helper.
  const framework = importedFramework(code) ?? importsOf(file).map(codeOf).map(importedFramework).find(Boolean);
  if (framework !== undefined) return framework;
  const usesGlobals = /\.bench(mark)?\./.test(basename(file)) && /(?<![\w$.])bench\s*\(/.test(code);
  return usesGlobals ? 'vitest' : null;
}

/** A framework's file, and those that it imports which use the framework too. */
export function suiteFilesOf(file: string): string[] {
  const files = new Set([file]);
  for (const each of files) for (const inner of importsOf(each)) if (importedFramework(codeOf(inner))) files.add(inner);
  return [...files];
}

/** For a command that cannot measure such a file. */
export function refuseFrameworkFile(file: string, shown: string): void {
  const framework = importedFramework(codeOf(file));
  if (framework === undefined || frameworkOf(file) === 'subject' || /\boperations\b/.test(codeOf(file))) return;
  throw new InputError(
    `${shown}: this file is written for ${framework}. Measure it with: container-advisor bench ${shown}`,
  );
}

function modulesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !SKIPPED.test(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        return entry.isDirectory() ? modulesIn(path) : entry.isFile() && MODULE.test(entry.name) ? [path] : [];
      });
  } catch {
    // A folder that may not be read, such as a database's.
    return [];
  }
}

/**
 * The benchmark files under a folder, at any depth, less the helpers that they import. Each has "bench", "benchmark" or
 * "perf" in its path, unless `anyName`, which is for a folder that the user has named.
 */
export function findBenchmarkFiles(folder: string, { anyName = false } = {}): BenchmarkFile[] {
  const found = modulesIn(resolve(folder))
    .filter((file) => anyName || isNamedForBenchmarks(relative(folder, file)))
    .filter((file) => !/\.(test|spec|config)\.\w+$/.test(file))
    .flatMap((file) => {
      const framework = frameworkOf(file);
      return framework === null ? [] : { file, framework };
    });
  const helpers = new Set(found.flatMap(({ file }) => importsOf(file)));
  return found.filter(({ file }) => !helpers.has(realpathSync(file)));
}
