import type { Command } from '../command.js';
import { GATE_FLAGS, OUTPUT_FLAGS, type ValuesOf } from '../flags.js';

const FLAGS = { ...GATE_FLAGS, ...OUTPUT_FLAGS } as const;

export type CompareFlags = ValuesOf<typeof FLAGS> & { readonly base: string; readonly head: string };

export const compare: Command<CompareFlags> = {
  usage: 'compare <base> <head>',
  describe: 'Find the regressions between two saved reports',
  positionals: {
    base: { type: 'string', demandOption: true, describe: 'The earlier report of run, complexity or bench' },
    head: { type: 'string', demandOption: true, describe: 'The later one' },
  },
  flags: FLAGS,
  examples: ['compare base.json head.json'],
  load: () => import('./action.js'),
};
