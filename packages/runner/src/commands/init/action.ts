import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { InputError, messageOf } from '../../base/errors.js';
import { listed } from '../../base/figures.js';
import { printable } from '../../base/quote.js';
import { KIND_NAMES } from '../../kinds/kinds.js';
import { starterScenario } from '../../scenario/index.js';
import { type Context, EXIT } from '../command.js';
import { choose } from '../flags.js';
import type { InitFlags } from './command.js';
import { type Project, projectAround } from './project.js';
import { HISTORY_BRANCH, workflowFor } from './workflow.js';

const MOST_NAMED = 3;

function writeNew(file: string, text: string, command: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    const problem =
      code === 'EEXIST' && syscall === 'open' ? 'it exists already, and is left as it is' : messageOf(error);
    throw new InputError(`${file}: ${problem}. Name another file: container-advisor ${command} <file>.`);
  }
}

function summaryOf({ folder, benchmarks, hasScenarios, buildFolder, defaultBranch }: Project): string[] {
  const more = benchmarks.length - MOST_NAMED;
  const measured = [
    ...(hasScenarios ? ['your scenarios'] : []),
    ...benchmarks.slice(0, MOST_NAMED).map((file) => relative(folder, file)),
    ...(more > 0 ? [`${more} more`] : []),
  ];
  return [
    `It checks each pull request${measured.length > 0 ? ` with ${listed(measured)}` : ''}, and comments on it.`,
    `It keeps the history of ${defaultBranch} on the branch ${HISTORY_BRANCH}.`,
    ...(buildFolder === null
      ? []
      : ['It runs your build script on both sides. If what is measured needs no build, remove that and --prepare.']),
  ];
}

function writeWorkflow({ file, kind }: InitFlags, { cwd, print, tell }: Context): number {
  if (kind !== undefined)
    throw new InputError('--kind is for a scenario, and --ci writes a workflow. Drop one of them.');
  const project = projectAround(cwd);
  const { root, folder, benchmarks, hasScenarios } = project;
  // GitHub reads workflows only at the top of the repository.
  const name = ['container-advisor', ...(relative(root, folder).match(/\w+/g) ?? [])].join('-');
  const path = file ?? relative(folder, join(root, '.github', 'workflows', `${name}.yml`));
  writeNew(path, workflowFor(project), 'init --ci');
  print(`${[`Wrote ${path}.`, ...summaryOf(project)].map(printable).join('\n')}\n`);
  for (const warning of project.warnings) tell(`Warning: ${warning}`);
  if (benchmarks.length === 0 && !hasScenarios)
    tell(
      'Warning: there is nothing to measure yet, so the workflow will fail. Add a benchmark file with "bench" in its path, or a scenario.',
    );
  return EXIT.done;
}

export async function action(flags: InitFlags, context: Context): Promise<number> {
  if (flags.ci) return writeWorkflow(flags, context);
  const kind = choose(flags.kind ?? 'map', KIND_NAMES, '--kind');
  const typed = flags.file ?? `scenarios/my-${kind}`;
  if (/\.json$/i.test(typed))
    throw new InputError(`${typed}: the starter is YAML, for the sake of its comments. End the name in .yaml.`);
  const file = /\.ya?ml$/i.test(typed) ? typed : `${typed}.yaml`;
  writeNew(file, starterScenario(kind), 'init');
  context.print(
    `Wrote ${printable(file)}. Describe your workload in it, then: npx container-advisor run ${printable(file)}\n`,
  );
  return EXIT.done;
}
