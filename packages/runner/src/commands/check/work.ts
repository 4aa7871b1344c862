// All that a check was asked to measure, and how a revision is readied for it.
import { realpathSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { type BenchmarkFile, isNamedForBenchmarks, MODULE, suiteFilesOf } from '../../candidates/benchmark-files.js';
import { loadModules } from '../../engine/benchmark-modules.js';
import { entryAt, shownPath } from '../../scenario/draft.js';
import type { Scenario } from '../../scenario/scenario.js';
import type { Adoption, Revision } from '../../system/revision.js';
import type { Agenda, CheckSetup } from './part.js';
import { commandAgenda } from './program.js';
import { type Choice, headCandidates, scenarioAgendas } from './scenarios.js';
import { subjectAgenda } from './subjects.js';

/** Every path is absolute, and in the work tree. */
export interface Work extends Choice {
  readonly scenarios: readonly Scenario[];
  readonly candidates: readonly string[];
  readonly files: readonly BenchmarkFile[];
  readonly command: readonly string[];
}

const ownText = (shown: string): string =>
  `${shown} has changed, and each side runs its own. A change to its workload reads as a change of speed.`;

/** The outermost folder above a file that is there for benchmarks, such as `bench`. */
function benchmarkFolderOf(file: string, revision: Revision): string | undefined {
  const real = realpathSync(file);
  const names = dirname(revision.pathInside(real)).split(sep);
  const index = names.findIndex((name) => /^_*(bench(es|marks?)?|perf)_*$/i.test(name));
  return index < 0 || names[0] === '..' ? undefined : resolve(dirname(real), ...names.slice(index + 1).map(() => '..'));
}

/**
 * Gives a revision the work tree's benchmark files. A candidate or a subject may hold the code under test itself, so the
 * revision keeps its own, and gets the work tree's only if it has none.
 */
export async function adoptFiles(
  { scenarios, candidates, files, command }: Work,
  revision: Revision,
  cwd: string,
  warn: (message: string) => void,
): Promise<Map<string | null, Adoption>> {
  const scripts = command
    .map((word) => resolve(cwd, word))
    .filter((path) => MODULE.test(path) && entryAt(path) === 'file' && isNamedForBenchmarks(relative(cwd, path)));
  const shared = files.flatMap(({ file, framework }) => (framework === 'subject' ? [] : suiteFilesOf(file)));
  const all = new Set([
    ...files.map(({ file }) => file),
    ...shared,
    ...scripts,
    ...candidates,
    ...scenarios.flatMap((each) => each.candidates),
  ]);
  const adoptions = new Map<string | null, Adoption>();
  for (const file of all) {
    const adoption = await revision.adopt(file, shared.includes(file));
    adoptions.set(revision.counterpartOf(file), adoption);
    const shown = shownPath(file, cwd);
    if (adoption === 'missing') warn(`${shown} is not in ${revision.label}, so both sides run the work tree's.`);
    else if (adoption === 'differs' && shared.includes(file))
      warn(`${shown} has changed, and both sides run the work tree's. A change inside that file is not compared.`);
    else if (adoption === 'differs') warn(ownText(shown));
  }
  // Helpers and data may have come with a new benchmark. Any of them may be the code under test too, so none is replaced.
  for (const folder of new Set([...all].flatMap((file) => benchmarkFolderOf(file, revision) ?? []))) {
    const changed = (await revision.complete(folder)).filter((file) => !adoptions.has(revision.counterpartOf(file)));
    if (changed.length > 0)
      warn(ownText(shownPath(changed[0], cwd) + (changed.length > 1 ? `, with ${changed.length - 1} more,` : '')));
  }
  return adoptions;
}

/**
 * Loads the head's modules, and refuses all bad input. Gives the function that pairs them with the base's, once that is
 * ready. `head` is null for the work tree.
 */
export async function loadHead(work: Work, head: Revision | null, setup: CheckSetup): Promise<() => Promise<Agenda[]>> {
  const { workspace, cwd, loadMs, warn } = setup;
  const moved = (path: string): string => head?.counterpartOf(path) ?? path;
  const choice = { only: work.only, peers: work.peers, candidates: work.candidates.map(moved) };
  const scenarios = work.scenarios.map((each) => ({ ...each, candidates: each.candidates.map(moved) }));
  const sets = scenarios.length === 0 ? [] : await headCandidates(scenarios, setup, choice);
  const files = work.files.map((each) => ({ ...each, file: moved(each.file) }));
  const modules = await loadModules(files, workspace, { cwd, loadMs }, warn);
  return async () => {
    const agendas = await scenarioAgendas(sets, choice.candidates, setup, choice);
    for (const module of modules) agendas.push(await subjectAgenda(module, setup));
    return work.command.length === 0 ? agendas : [...agendas, commandAgenda(work.command, head, setup)];
  };
}
