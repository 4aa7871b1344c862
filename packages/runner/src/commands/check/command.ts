import type { Command } from '../command.js';
import {
  GATE,
  GATE_FLAGS,
  MEASURING_FLAGS,
  OUTPUT_FLAGS,
  RUNTIME_FLAG,
  SCENARIO_FLAGS,
  SHARD_FLAG,
  text,
  type ValuesOf,
} from '../flags.js';

const FLAGS = {
  against: text('The branch, tag or commit to compare with (required)', GATE),
  tip: {
    type: 'boolean',
    describe: 'Compare with that ref itself, and not with its merge base with HEAD',
    group: GATE,
  },
  bisect: { type: 'boolean', describe: 'On a regression, name the first commit that has it', group: GATE },
  prepare: text('A shell command that readies its copy, such as "npm ci && npm run build"', GATE),
  ...GATE_FLAGS,
  ...MEASURING_FLAGS,
  budget: {
    ...MEASURING_FLAGS.budget,
    describe: 'Time for each scenario or benchmark (default: 30s, and 10s for a file of functions)',
  },
  rounds: { ...MEASURING_FLAGS.rounds, describe: 'The most pairs of processes, but for those that try a suspect' },
  ...RUNTIME_FLAG,
  ...SHARD_FLAG,
  ...OUTPUT_FLAGS,
  ...SCENARIO_FLAGS,
} as const;

export type CheckFlags = ValuesOf<typeof FLAGS> & {
  readonly scenario?: readonly string[];
  readonly '--'?: readonly string[];
};

export const check: Command<CheckFlags> = {
  usage: 'check [scenario...]',
  describe: 'Measure your code at a git ref and in the work tree, side by side, and fail on a regression',
  positionals: {
    scenario: {
      type: 'string',
      array: true,
      describe: 'Benchmark files or folders as for bench, or scenarios as for run. Default: those of the project',
    },
  },
  flags: FLAGS,
  takesProgram: true,
  examples: ['check --against origin/main', 'check --against HEAD ./dedupe.ts', 'check --against main -- node cli.js'],
  load: () => import('./action.js'),
};
