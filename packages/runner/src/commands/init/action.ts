import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../../base/errors.js';
import { printable } from '../../base/quote.js';
import { KIND_NAMES } from '../../kinds/kinds.js';
import { starterScenario } from '../../scenario/index.js';
import { type Context, EXIT } from '../command.js';
import { choose } from '../flags.js';
import type { InitFlags } from './command.js';

/** The build copies it here from `examples/`. */
const WORKFLOW = new URL('../../workflow.yml', import.meta.url);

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

function writeWorkflow(
  { file = '.github/workflows/container-advisor.yml', kind }: InitFlags,
  { print }: Context,
): number {
  if (kind !== undefined)
    throw new InputError('--kind is for a scenario, and --ci writes a workflow. Drop one of them.');
  writeNew(file, readFileSync(WORKFLOW, 'utf8'), 'init --ci');
  print(
    `Wrote ${printable(file)}. It checks each pull request, and needs container-advisor among your devDependencies.\n`,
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
