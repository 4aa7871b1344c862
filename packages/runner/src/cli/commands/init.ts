import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../../model/errors.js';
import { KIND_NAMES } from '../../model/vocabulary.js';
import { starterScenario } from '../../scenario/index.js';
import { printable } from '../../text/quote.js';
import { EXIT, print } from '../output.js';
import { choose } from '../usage.js';

function writeNew(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    const problem =
      code === 'EEXIST' && syscall === 'open' ? 'it exists already, and is left as it is' : messageOf(error);
    throw new InputError(`${file}: ${problem}. Name another file: container-advisor init <file>.`);
  }
}

export async function initCommand(flags: { readonly file?: string; readonly kind?: string }): Promise<number> {
  const kind = choose(flags.kind ?? 'map', KIND_NAMES, '--kind');
  const typed = flags.file ?? `scenarios/my-${kind}`;
  if (/\.json$/i.test(typed))
    throw new InputError(`${typed}: the starter is YAML, for the sake of its comments. End the name in .yaml.`);
  const file = /\.ya?ml$/i.test(typed) ? typed : `${typed}.yaml`;
  writeNew(file, starterScenario(kind));
  print(`Wrote ${printable(file)}. Describe your workload in it, then: npx container-advisor run ${printable(file)}\n`);
  return EXIT.done;
}
