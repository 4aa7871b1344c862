import type { Command } from '../command.js';
import { OUTPUT_FLAGS, repeated, text, type ValuesOf } from '../flags.js';

const FLAGS = {
  all: { type: 'boolean', describe: 'Give every finding, and not only the best three' },
  ignore: repeated('Files to leave alone, such as "vendor/**"; repeatable'),
  'fail-above': text('Exit 1 if a finding takes more than this share of the time, such as 10%'),
  scale: text('Judge each line as if the data were this many times as large, such as 100'),
  emit: text('A folder to save the findings’ scenarios in'),
  ...OUTPUT_FLAGS,
  format: text('What goes to stderr: table (default), json, markdown or html', OUTPUT_FLAGS.format.group),
} as const;

export type RecordFlags = ValuesOf<typeof FLAGS> & {
  readonly program?: readonly string[];
  readonly '--'?: readonly string[];
};

export const record: Command<RecordFlags> = {
  usage: 'record [program...]',
  describe: 'Run a program, and name the lines where another container would pay',
  positionals: { program: { type: 'string', array: true, describe: 'The command to run, after --' } },
  flags: FLAGS,
  takesProgram: true,
  examples: ['record -- node app.js', 'record --fail-above 10% -- npm test', 'record --scale 100 -- npm test'],
  load: () => import('./action.js'),
};
