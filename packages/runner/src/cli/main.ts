import yargs, { type Argv, type CommandModule } from 'yargs';
import { InputError } from '../base/errors.js';
import { TOOL } from '../base/tool.js';
import { bench } from '../commands/bench/command.js';
import { check } from '../commands/check/command.js';
import { type Command, EXIT } from '../commands/command.js';
import { compare } from '../commands/compare/command.js';
import { complexity } from '../commands/complexity/command.js';
import { fix } from '../commands/fix/command.js';
import { init } from '../commands/init/command.js';
import { list } from '../commands/list/command.js';
import { publish } from '../commands/publish/command.js';
import { record } from '../commands/record/command.js';
import { report } from '../commands/report/command.js';
import { run } from '../commands/run/command.js';
import { schema } from '../commands/schema/command.js';
import { insistOnNode, isNodeOnly } from './node-only.js';
import { endWith, outliveReaders, tell } from './output.js';
import { usageError } from './usage.js';

/** In the order of `--help`. */
const COMMANDS: readonly Command<never>[] = [
  run,
  complexity,
  report,
  list,
  init,
  schema,
  bench,
  compare,
  check,
  publish,
  record,
  fix,
];

const PARSING = { 'parse-numbers': false, 'parse-positional-numbers': false, 'dot-notation': false };

function moduleOf({
  usage,
  describe,
  positionals = {},
  flags = {},
  takesProgram = false,
  examples = [],
  load,
}: Command<never>): CommandModule {
  return {
    command: usage,
    describe,
    builder(parser: Argv): Argv {
      for (const [name, options] of Object.entries(positionals)) parser.positional(name, options);
      for (const example of examples) parser.example(`$0 ${example}`, '');
      if (isNodeOnly(usage)) parser.option('runtime', { type: 'string', hidden: true });
      return parser.parserConfiguration({ ...PARSING, 'populate--': takesProgram }).options(flags);
    },
    async handler(values): Promise<void> {
      if (isNodeOnly(usage)) insistOnNode(usage, values);
      // Loaded only now, so that --help needs nothing but yargs and the flags.
      // One after the other: Deno can fail to load a builtin module that two imports ask for at once.
      const { contextIn } = await import('./context.js');
      const { action } = await load();
      // The command's own flags, from which its type comes, have given the values their shape.
      endWith(await action(values as never, contextIn(process.cwd())));
    },
  };
}

const args = process.argv.slice(2);

const cli = yargs(args.length === 0 ? ['run'] : args)
  .scriptName('container-advisor')
  .usage('Which container should this code use? Measures, and recommends.\n\nUsage: $0 <command> [flags]')
  .locale('en')
  .parserConfiguration(PARSING)
  .command(COMMANDS.map(moduleOf))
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
  await cli.parseAsync();
} catch (error) {
  const isInput = error instanceof InputError;
  tell(
    isInput
      ? error.message
      : `container-advisor failed through a fault of its own:\n${(error as Error)?.stack ?? error}`,
  );
  endWith(isInput ? EXIT.badInput : EXIT.nothingMeasured);
}
