// What `bench` and `check` measure in a module: its subjects, or the tasks that it gives to a benchmark framework.
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { type BenchmarkFile, frameworkOf } from '../candidates/benchmark-files.js';
import { shownPath } from '../scenario/draft.js';
import { describeTasks } from './describe.js';
import { findSubjects, type Selection, type SubjectGroup } from './subjects.js';
import type { Workspace } from './workspace.js';

export interface BenchmarkModule extends BenchmarkFile {
  readonly groups: readonly SubjectGroup[];
  /** What the ids of its tasks start with. */
  readonly prefix: string;
  /** The error that stopped a framework's file after these tasks. */
  readonly stopped: string | null;
}

export function benchmarkFileAt(file: string): BenchmarkFile {
  return { file, framework: frameworkOf(file) ?? 'subject' };
}

function prefixed(module: BenchmarkModule, prefix: string): BenchmarkModule {
  const groups = module.groups.map(({ name, subjects }) => ({
    name: prefix + name,
    subjects: subjects.map((subject) => ({ ...subject, id: prefix + subject.id })),
  }));
  return { ...module, groups, prefix };
}

/** A module that does not load has one subject, which has failed. */
export async function loadModule(
  { file, framework, prefix = '' }: BenchmarkFile & { readonly prefix?: string },
  workspace: Workspace,
  { cwd, loadMs }: Selection,
): Promise<BenchmarkModule> {
  const module = { file, framework, prefix, stopped: null };
  if (framework === 'subject')
    return { ...module, groups: await findSubjects([file], workspace, { cwd, loadMs, allowsUnsized: true }) };
  const shown = shownPath(file, cwd);
  const source = { file, cwd, isVitest: framework === 'vitest' };
  const listing = await describeTasks(workspace, source, loadMs);
  const plain = { container: null, expected: null };
  if ('failure' in listing)
    return { ...module, groups: [{ name: shown, subjects: [{ ...plain, id: shown, ...listing }] }] };
  const { names, stopped } = listing.exported;
  const groups = names.map((id) => ({
    name: id,
    subjects: [{ ...plain, id, address: { ...source, id, isUnsized: true as const } }],
  }));
  return prefixed({ ...module, groups, stopped }, prefix);
}

/** All bad input is refused here. Where two files name a task alike, their tasks get the file's name in front. */
export async function loadModules(
  files: readonly BenchmarkFile[],
  workspace: Workspace,
  selection: Selection,
  warn: (message: string) => void,
): Promise<BenchmarkModule[]> {
  const loaded: BenchmarkModule[] = [];
  for (const file of files) loaded.push(await loadModule(file, workspace, selection));
  const idsOf = ({ groups }: BenchmarkModule): string[] =>
    groups.flatMap(({ subjects }) => subjects.map(({ id }) => id));
  const repeatedIn = (ids: string[]): string[] => ids.filter((id, i) => ids.indexOf(id) < i);
  const shared = repeatedIn(loaded.flatMap(idsOf));
  const modules = loaded.map((module) => {
    const shown = shownPath(module.file, selection.cwd).replaceAll('\\', '/');
    if (module.groups.length === 0) warn(`${shown} has no task to measure.`);
    if (module.stopped !== null)
      warn(
        `${shown} stopped after ${quote(module.groups.at(-1)!.name)}, so any later task is left out: ${module.stopped}`,
      );
    const isAmbiguous = module.framework !== 'subject' && idsOf(module).some((id) => shared.includes(id));
    return isAmbiguous ? prefixed(module, `${shown} > `) : module;
  });
  const [twice] = repeatedIn(modules.flatMap(idsOf));
  if (twice !== undefined)
    throw new InputError(`Two subjects have the id ${quote(twice)}. Give each an id of its own.`);
  return modules;
}
