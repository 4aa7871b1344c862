import type { Command } from '../command.js';
import { MEASURING_FLAGS, OUTPUT_FLAGS, RUNTIME_FLAG, SCENARIO_FLAGS, SHARD_FLAG, type ValuesOf } from '../flags.js';

const DRY_RUN_FLAG = {
  'dry-run': {
    type: 'boolean',
    describe: 'Print each scenario as it was understood, and measure nothing',
    group: MEASURING_FLAGS.budget.group,
  },
} as const;

const FLAGS = {
  ...MEASURING_FLAGS,
  ...RUNTIME_FLAG,
  ...DRY_RUN_FLAG,
  ...SHARD_FLAG,
  ...OUTPUT_FLAGS,
  ...SCENARIO_FLAGS,
} as const;

export type RunFlags = ValuesOf<typeof FLAGS> & { readonly scenario?: readonly string[] };

export const run: Command<RunFlags> = {
  usage: 'run [scenario...]',
  describe: 'Measure scenarios (files, folders or built-in names) and recommend',
  positionals: { scenario: { type: 'string', array: true, describe: 'Default: ./scenarios, else the built-ins' } },
  flags: FLAGS,
  examples: ['run job-queue', 'run --kind map --ops get=80,set=20 --keys int --sizes 1k,100k'],
  load: () => import('./action.js'),
};
