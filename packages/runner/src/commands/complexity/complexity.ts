import type { ComplexityReport, SubjectResult } from '../../documents/complexity.js';
import { findSubjects, type Selection } from '../../engine/subjects.js';
import { measureGrowth } from '../growth.js';
import type { RunOptions } from '../options.js';
import { Runtimes } from '../runtimes.js';
import { settingsOf } from '../settings.js';

export interface ComplexityOptions
  extends Pick<RunOptions, 'budget' | 'seed' | 'runtime' | 'cwd' | 'signal' | 'onStart'>,
    Pick<Selection, 'kind' | 'keys' | 'operations'> {
  /** Counts steps and times nothing, so that work in builtins is missed and no clock enters the result. */
  readonly stepsOnly?: boolean;
  /** Which subjects to measure. Default: all. */
  readonly filter?: (id: string) => boolean;
  /** Called with a function's result, or those of a container's operations, as soon as they are known. */
  readonly onResult?: (results: readonly SubjectResult[], runtimeLabel: string | null) => void;
}

/** Measures the named containers and modules one after the other. Prints nothing and saves nothing. */
export async function measureComplexity(
  names: readonly string[],
  options: ComplexityOptions = {},
): Promise<ComplexityReport> {
  const { budgetMs, seed } = settingsOf({ budget: options.budget, seed: options.seed });
  const { cwd = process.cwd(), kind, keys, operations, stepsOnly = false, filter } = options;
  const runtimes = new Runtimes(options);
  const header = runtimes.header('complexity');
  const subjects: SubjectResult[] = [];
  await runtimes.each(seed, async (workspace, { runtime, label, onStart }) => {
    const loadMs = Math.max(3000, budgetMs / 3);
    const groups = (await findSubjects(names, workspace, { cwd, kind, keys, operations, loadMs }))
      .map(({ name, subjects }) => ({ name, entries: subjects.filter(({ id }) => filter?.(id) ?? true) }))
      .filter(({ entries }) => entries.length > 0);
    for (const [index, { name, entries }] of groups.entries()) {
      if (entries[0].container?.kind !== subjects.at(-1)?.container?.kind) await workspace.tapes.clear();
      onStart({ name, index, total: groups.length, budgetMs });
      const grown = await measureGrowth(workspace, entries, budgetMs, stepsOnly);
      const results = grown.map((result) => ({ ...result, runtime }));
      subjects.push(...results);
      options.onResult?.(results, label);
    }
  });
  return { ...header, seed, subjects };
}
