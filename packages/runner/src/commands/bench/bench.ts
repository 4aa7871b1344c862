import { relative } from 'node:path';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/quote.js';
import { type BenchmarkFile, findBenchmarkFiles } from '../../candidates/benchmark-files.js';
import type { BenchmarkResult, BenchReport } from '../../documents/bench.js';
import { claims, parseShard } from '../../documents/shard.js';
import { UNSIZED } from '../../engine/benchmark.js';
import { loadModules } from '../../engine/benchmark-modules.js';
import { isUnsized, subjectBenchmark } from '../../engine/benchmarks.js';
import { commandBenchmark } from '../../engine/command-benchmark.js';
import { type Costing, costsOf, costsQuestion, failedResult } from '../../questions/costs.js';
import {
  benchmarkFilesNamed,
  chosenBy,
  commandId,
  commandPacing,
  distinctFiles,
  functionBudgetMs,
  functionPacing,
} from '../benchmarks.js';
import type { RunOptions } from '../options.js';
import { once, Runtimes } from '../runtimes.js';
import { settingsOf } from '../settings.js';

/** Fixed, so that every commit is measured at the same ones. */
const DEFAULT_SIZES: readonly number[] = [100, 10_000];
const DEFAULT_ROUNDS = 10;
const KINDS = 'files for tinybench, vitest bench, mitata or benchmark.js, or modules of subjects';

export interface BenchOptions extends Omit<RunOptions, 'onResult' | 'candidates' | 'peers'> {
  /** For subjects that take a size, in place of their own. */
  readonly sizes?: readonly number[];
  /** A program and its arguments. */
  readonly command?: readonly string[];
}

type Entry = { readonly id: string; readonly file: string | null; readonly budgetMs: number } & (
  | { readonly costing: Costing }
  | { readonly failure: string }
);

function filesNamed(names: readonly string[], cwd: string): BenchmarkFile[] {
  return names.flatMap((name) => {
    const files = benchmarkFilesNamed(name, cwd);
    if (files.length > 0) return files;
    throw new InputError(
      `${quote(name)} is neither a benchmark file nor a folder with one. Give ${KINDS}, or put -- before a command.`,
    );
  });
}

/** Measures the named benchmarks one after the other, or with none, all that the project has. Prints and saves nothing. */
export async function measureBenchmarks(names: readonly string[], options: BenchOptions = {}): Promise<BenchReport> {
  const { cwd = process.cwd(), command = [], sizes = [] } = options;
  const { budgetMs, seed, maxRounds, warn } = settingsOf({ ...options, budget: options.budget ?? '30s' });
  const rounds = Number.isFinite(maxRounds) ? maxRounds : DEFAULT_ROUNDS;
  const shard = parseShard(options.shard);
  const files = distinctFiles(names.length + command.length > 0 ? filesNamed(names, cwd) : findBenchmarkFiles(cwd));
  if (files.length + command.length === 0)
    throw new InputError(
      `No benchmark was found with "bench" or "perf" in its path. Name ${KINDS}, or a command after --.`,
    );
  const runtimes = new Runtimes(options);
  const header = runtimes.header('bench');
  const warnOnce = once(warn);
  const benchmarks: BenchmarkResult[] = [];
  await runtimes.each(seed, async (workspace, { runtime, onStart }) => {
    const modules = await loadModules(files, workspace, { cwd, loadMs: Math.max(10_000, budgetMs / 3) }, warnOnce);
    const entries = modules.flatMap((module) =>
      module.groups
        .flatMap(({ subjects }) => subjects)
        .map((subject, _, all): Entry => {
          const ms = options.budget === undefined ? functionBudgetMs(all.length) : budgetMs;
          const entry = { id: subject.id, file: relative(cwd, module.file).replaceAll('\\', '/'), budgetMs: ms };
          if ('failure' in subject) return { ...entry, failure: subject.failure };
          const chosen = [sizes, subject.sizes ?? [], DEFAULT_SIZES].find(({ length }) => length > 0)!;
          const benchmark = subjectBenchmark(workspace, subject.id, subject.address);
          const round = { ...functionPacing(ms), metrics: ['time' as const] };
          return {
            ...entry,
            costing: { benchmark, sizes: isUnsized(subject.address) ? [UNSIZED] : chosen, counts: true, round, rounds },
          };
        }),
    );
    if (command.length > 0) {
      const id = commandId(command);
      const benchmark = commandBenchmark(workspace.scratch, { id, command, cwd });
      const round = { ...commandPacing(budgetMs), metrics: ['time', 'bytes'] as const };
      entries.push({
        id,
        file: null,
        budgetMs,
        costing: { benchmark, sizes: [UNSIZED], counts: false, round, rounds },
      });
    }
    const isChosen = chosenBy(
      options.only,
      entries.map(({ id }) => id),
    );
    const own = entries.filter(({ id }) => isChosen(id) && claims(shard, id));
    for (const [index, entry] of own.entries()) {
      const { id, file } = entry;
      onStart({ name: id, index, total: own.length, budgetMs: entry.budgetMs });
      const results =
        'failure' in entry
          ? [failedResult(null, entry.failure)]
          : costsOf(entry.costing, await workspace.measure(costsQuestion(entry.costing), entry.budgetMs));
      benchmarks.push(...results.map((result) => ({ id, file, ...(file !== null && { runtime }), ...result })));
      await workspace.tapes.clear();
    }
  });
  return { ...header, ...(shard && { shard }), seed, benchmarks };
}
