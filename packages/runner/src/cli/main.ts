// Commands import their work on demand, so that --help loads only yargs.
import yargs from 'yargs';
import { InputError } from '../base/errors.js';
import { TOOL } from '../base/tool.js';
import { withGateCommands } from './define/gate.js';
import { withRecordCommand } from './define/record.js';
import { MEASURING_FLAGS, OUTPUT_FLAGS, repeated, SCENARIO_FLAGS, SHARD_FLAG, text } from './flags.js';
import { EXIT, outliveReaders, tell } from './output.js';
import { usageError } from './usage.js';

const args = process.argv.slice(2);

async function finish(work: Promise<number>): Promise<void> {
  process.exitCode = await work;
}

const cli = yargs(args.length === 0 ? ['run'] : args)
  .scriptName('container-advisor')
  .usage('Which container should this code use? Measures, and recommends.\n\nUsage: $0 <command> [flags]')
  .locale('en')
  .parserConfiguration({ 'parse-numbers': false, 'parse-positional-numbers': false, 'dot-notation': false })
  .command(
    'run [scenario...]',
    'Measure scenarios (files, folders or built-in names) and recommend',
    (command) =>
      command
        .positional('scenario', { type: 'string', array: true, describe: 'Default: ./scenarios, else the built-ins' })
        .options({ ...MEASURING_FLAGS, ...SHARD_FLAG, ...OUTPUT_FLAGS, ...SCENARIO_FLAGS })
        .example('$0 run job-queue', '')
        .example('$0 run --kind map --ops get=80,set=20 --keys int --sizes 1k,100k', ''),
    async (flags) => finish((await import('./commands/run.js')).runCommand(flags)),
  )
  .command(
    'complexity [subject...]',
    'Measure how cost grows: of a container’s operations, or of your own function',
    (command) =>
      command
        .positional('subject', {
          type: 'string',
          array: true,
          describe: 'A container that list shows, or a module of yours. Default: all of the library',
        })
        .options({
          kind: text('Only this kind, for a name such as Array that several kinds share'),
          keys: text('int (default), dense-int, float, string, pair or object'),
          ops: repeated('Only these operations of a container, such as get,set'),
          budget: text('The most time for each container or function (default: 15s)'),
          seed: text('Fixes the inputs (default: 1)'),
          ...SHARD_FLAG,
          ...OUTPUT_FLAGS,
        })
        .example('$0 complexity OrderedMap', '')
        .example('$0 complexity ./dedupe.ts', ''),
    async (flags) => finish((await import('./commands/complexity.js')).complexityCommand(flags)),
  )
  .command(
    'report [report...]',
    'Render saved reports: shards are merged, and several runs become a history',
    (command) =>
      command
        .positional('report', { type: 'string', array: true, describe: 'Files or folders. Default: results' })
        .options({ ...OUTPUT_FLAGS, out: { ...OUTPUT_FLAGS.out, describe: 'Also save the merged JSON document here' } })
        .example('$0 report results --format html > report.html', ''),
    async (flags) => finish((await import('./commands/report.js')).reportCommand(flags)),
  )
  .command(
    'list',
    'Show the built-in scenarios and candidates',
    (command) => command.options({ format: text('table (default) or json') }),
    async (flags) => finish((await import('./commands/list.js')).listCommand(flags)),
  )
  .command(
    'init [file]',
    'Write a starter scenario, or with --ci a GitHub workflow',
    (command) =>
      command.positional('file', { type: 'string', describe: 'Default: scenarios/my-<kind>.yaml' }).options({
        kind: text('The kind of container (default: map)'),
        ci: { type: 'boolean', describe: 'Write .github/workflows/container-advisor.yml' },
      }),
    async (flags) => finish((await import('./commands/init.js')).initCommand(flags)),
  )
  .command(
    'schema <name>',
    'Print the JSON Schema of a scenario or a report',
    (command) => command.positional('name', { type: 'string', demandOption: true }),
    async (flags) => finish((await import('./commands/schema.js')).schemaCommand(flags)),
  )
  .demandCommand(1, 'Name a command.')
  .strict()
  .version(TOOL.version)
  .alias('help', 'h')
  .wrap(Math.min(110, process.stdout.columns || 110))
  .epilogue(
    'Exit codes: 0 done; 1 a regression or a broken expectation; 2 bad usage or input; 3 nothing could be measured.',
  )
  .exitProcess(false)
  .fail((message, error, parser) => {
    if (error && error.name !== 'YError') throw error;
    let help = '';
    parser.showHelp((shown) => {
      help = shown;
    });
    throw usageError(message, help);
  });

outliveReaders();
try {
  await withRecordCommand(withGateCommands(cli)).parseAsync();
} catch (error) {
  const isInput = error instanceof InputError;
  tell(
    isInput
      ? error.message
      : `container-advisor failed through a fault of its own:\n${(error as Error)?.stack ?? error}`,
  );
  process.exitCode = isInput ? EXIT.badInput : EXIT.nothingMeasured;
}
