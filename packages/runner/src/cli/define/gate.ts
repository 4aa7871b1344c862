import type { Argv } from 'yargs';
import { MEASURING_FLAGS, OUTPUT_FLAGS, repeated, SCENARIO_FLAGS, SHARD_FLAG, text } from '../flags.js';

const GATE = 'Gate:';

const GATE_FLAGS = {
  threshold: text('The least change that counts (default: 5%)', GATE),
  strict: { type: 'boolean', describe: 'Also fail on what is unresolved or removed', group: GATE },
  metrics: repeated('Compare only these of time, steps, bytes, pause and complexity', GATE),
} as const;

export function withGateCommands(cli: Argv): Argv {
  return cli
    .command(
      'compare <base> <head>',
      'Find the regressions between two saved reports',
      (command) =>
        command
          .positional('base', {
            type: 'string',
            demandOption: true,
            describe: 'The earlier report of run or complexity',
          })
          .positional('head', { type: 'string', demandOption: true, describe: 'The later one' })
          .options({ ...GATE_FLAGS, ...OUTPUT_FLAGS })
          .example('$0 compare base.json head.json', ''),
      async (flags) => {
        process.exitCode = await (await import('../commands/compare.js')).compareCommand(flags);
      },
    )
    .command(
      'check [scenario...]',
      'Measure your code at a git ref and in the work tree, side by side, and fail on a regression',
      (command) =>
        command
          .positional('scenario', {
            type: 'string',
            array: true,
            describe: 'Scenarios as for run, and modules as for complexity. Default: ./scenarios, else the built-ins',
          })
          .options({
            against: text('The branch, tag or commit to compare with (required)', GATE),
            prepare: text('A shell command that readies its copy, such as "npm ci && npm run build"', GATE),
            ...GATE_FLAGS,
            ...MEASURING_FLAGS,
            budget: { ...MEASURING_FLAGS.budget, describe: 'Time for each scenario or subject (default: 30s)' },
            rounds: {
              ...MEASURING_FLAGS.rounds,
              describe: 'The most pairs of processes, but for those that try a suspect',
            },
            ...SHARD_FLAG,
            ...OUTPUT_FLAGS,
            ...SCENARIO_FLAGS,
          })
          .example('$0 check --against origin/main', '')
          .example('$0 check --against HEAD ./dedupe.ts', ''),
      async (flags) => {
        process.exitCode = await (await import('../commands/check.js')).checkCommand(flags);
      },
    );
}
