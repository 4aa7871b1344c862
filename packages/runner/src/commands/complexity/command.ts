import type { Command } from '../command.js';
import { OUTPUT_FLAGS, RUNTIME_FLAG, repeated, SHARD_FLAG, text, type ValuesOf } from '../flags.js';

const FLAGS = {
  kind: text('Only this kind, for a name such as Array that several kinds share'),
  keys: text('int (default), dense-int, float, string, pair or object'),
  ops: repeated('Only these operations of a container, such as get,set'),
  budget: text('The most time for each container or function (default: 15s)'),
  seed: text('Fixes the inputs (default: 1)'),
  ...RUNTIME_FLAG,
  ...SHARD_FLAG,
  ...OUTPUT_FLAGS,
} as const;

export type ComplexityFlags = ValuesOf<typeof FLAGS> & { readonly subject?: readonly string[] };

export const complexity: Command<ComplexityFlags> = {
  usage: 'complexity [subject...]',
  describe: 'Measure how cost grows: of a container’s operations, or of your own function',
  positionals: {
    subject: {
      type: 'string',
      array: true,
      describe: 'A container that list shows, or a module of yours. Default: all of the library',
    },
  },
  flags: FLAGS,
  examples: ['complexity OrderedMap', 'complexity ./dedupe.ts'],
  load: () => import('./action.js'),
};
