// What `bench` and `check` share: which benchmarks the arguments name, and how each sort is timed.
import { resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { parseSizes } from '../base/quantity.js';
import { quote } from '../base/quote.js';
import { didYouMean, matchName } from '../base/suggest.js';
import { type BenchmarkFile, findBenchmarkFiles, MODULE } from '../candidates/benchmark-files.js';
import type { Round } from '../engine/benchmark.js';
import { benchmarkFileAt } from '../engine/benchmark-modules.js';
import { checkCommas, splitNumbers } from '../scenario/comma-list.js';
import { entryAt } from '../scenario/draft.js';

export type Pacing = Pick<Round, 'pace' | 'repeats' | 'warmSizes'> & { readonly allowanceMs: number };

/** The benchmark files that a name stands for: a module, or those in a folder. None if it is neither. */
export function benchmarkFilesNamed(name: string, cwd: string): BenchmarkFile[] {
  const path = resolve(cwd, name);
  if (entryAt(path) === 'folder') return findBenchmarkFiles(path, { anyName: path !== resolve(cwd) });
  if (!MODULE.test(name)) return [];
  if (entryAt(path) === 'file') return [benchmarkFileAt(path)];
  throw new InputError(`There is no file ${quote(name)}. Give the path of a .ts, .mjs, .cjs or .js module.`);
}

export function distinctFiles(files: readonly BenchmarkFile[]): BenchmarkFile[] {
  return [...new Map(files.map((each) => [each.file, each])).values()];
}

export function sizesIn(flag: string | undefined, warn: (message: string) => void): number[] {
  if (flag === undefined) return [];
  for (const warning of checkCommas(flag, '--sizes')) warn(warning);
  return parseSizes(splitNumbers(flag), '--sizes');
}

/** Which of these names `--only` keeps. */
export function chosenBy(only: readonly string[] | undefined, names: readonly string[]): (name: string) => boolean {
  const chosen = only?.map((typed) => {
    const name = names.includes(typed) ? typed : matchName(typed, names);
    if (name !== undefined) return name;
    throw new InputError(`--only: ${quote(typed)} is not a benchmark here. ${didYouMean(typed, names)}`);
  });
  return (name) => chosen?.includes(name) ?? true;
}

/** A command as a shell would take it. */
export function commandId(command: readonly string[]): string {
  return command.map((word) => (/^[\w./\\:=@%+,-]+$/.test(word) ? word : JSON.stringify(word))).join(' ');
}

/** The default budget of each of a file's functions, so that a small file is quick. */
export function functionBudgetMs(functions: number): number {
  return Math.max(2500, 10_000 / functions);
}

/** A process takes many short samples, as a busy moment then spoils few. Slow calls get fewer. */
export function functionPacing(budgetMs: number): Pacing {
  return { allowanceMs: Math.max(5000, budgetMs / 2), repeats: (count, ms) => count < 20 && ms < 150 };
}

/** Each run is a process of its own already, and a sample. */
export function commandPacing(budgetMs: number): Pacing {
  return { allowanceMs: Math.max(600_000, budgetMs) };
}
