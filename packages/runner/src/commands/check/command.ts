import type { Command } from '../command.js';
import {
  GATE,
  GATE_FLAGS,
  MEASURING_FLAGS,
  OUTPUT_FLAGS,
  SCENARIO_FLAGS,
  SHARD_FLAG,
  text,
  type ValuesOf,
} from '../flags.js';

const FLAGS = {
  against: text('The branch, tag or commit to compare with (required)', GATE),
  prepare: text('A shell command that readies its copy, such as "npm ci && npm run build"', GATE),
  ...GATE_FLAGS,
  ...MEASURING_FLAGS,
  budget: { ...MEASURING_FLAGS.budget, describe: 'Time for each scenario or subject (default: 30s)' },
  rounds: { ...MEASURING_FLAGS.rounds, describe: 'The most pairs of processes, but for those that try a suspect' },
  ...SHARD_FLAG,
  ...OUTPUT_FLAGS,
  ...SCENARIO_FLAGS,
} as const;

export type CheckFlags = ValuesOf<typeof FLAGS> & { readonly scenario?: readonly string[] };

export const check: Command<CheckFlags> = {
  usage: 'check [scenario...]',
  describe: 'Measure your code at a git ref and in the work tree, side by side, and fail on a regression',
  positionals: {
    scenario: {
      type: 'string',
      array: true,
      describe: 'Scenarios as for run, and modules as for complexity. Default: ./scenarios, else the built-ins',
    },
  },
  flags: FLAGS,
  examples: ['check --against origin/main', 'check --against HEAD ./dedupe.ts'],
  load: () => import('./action.js'),
};
