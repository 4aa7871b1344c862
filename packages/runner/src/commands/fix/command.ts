import type { Command } from '../command.js';
import { OUTPUT_FLAGS, repeated, text, type ValuesOf } from '../flags.js';

const FLAGS = {
  test: text('A shell command that has to pass with each patch, such as "npm test"'),
  patch: text('Save the verified patches in this file, for git apply'),
  write: { type: 'boolean', describe: 'Apply the verified patches that are safe' },
  unsafe: { type: 'boolean', describe: 'With --write, also apply those that assume something' },
  ignore: repeated('Files to leave alone, such as "vendor/**"; repeatable'),
  ...OUTPUT_FLAGS,
  format: text('What goes to stdout: table (default), json, markdown, html, csv or junit', OUTPUT_FLAGS.format.group),
  out: text('Save the JSON document here. It holds source text, so by default it is not saved', OUTPUT_FLAGS.out.group),
} as const;

export type FixFlags = ValuesOf<typeof FLAGS> & {
  readonly program?: readonly string[];
  readonly '--'?: readonly string[];
};

export const fix: Command<FixFlags> = {
  usage: 'fix [program...]',
  describe: 'Patch a program’s slow lines, try each patch, and report the measured gain',
  positionals: { program: { type: 'string', array: true, describe: 'The command to run, after --' } },
  flags: FLAGS,
  takesProgram: true,
  examples: ['fix -- node app.js', 'fix --test "npm test" --write -- node app.js'],
  load: () => import('./action.js'),
};
