import type { Argv } from 'yargs';
import { OUTPUT_FLAGS, repeated, text } from '../flags.js';

export function withRecordCommand(cli: Argv): Argv {
  return cli.command(
    'record [program...]',
    'Run a program, and name the lines where another container would pay',
    (command) =>
      command
        // This replaces the whole configuration, so the common settings are repeated.
        .parserConfiguration({
          'populate--': true,
          'parse-numbers': false,
          'parse-positional-numbers': false,
          'dot-notation': false,
        })
        .positional('program', { type: 'string', array: true, describe: 'The command to run, after --' })
        .options({
          all: { type: 'boolean', describe: 'Give every finding, and not only the best three' },
          ignore: repeated('Files to leave alone, such as "vendor/**"; repeatable'),
          'fail-above': text('Exit 1 if a finding takes more than this share of the time, such as 10%'),
          emit: text('A folder to save the findings’ scenarios in'),
          ...OUTPUT_FLAGS,
          format: text('What goes to stderr: table (default), json, markdown or html', OUTPUT_FLAGS.format.group),
        })
        .example('$0 record -- node app.js', '')
        .example('$0 record --fail-above 10% -- npm test', ''),
    async (flags) => {
      process.exitCode = await (await import('../commands/record.js')).recordCommand(flags);
    },
  );
}
