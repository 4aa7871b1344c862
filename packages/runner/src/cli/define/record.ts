import type { Argv } from 'yargs';

export function withRecordCommand(cli: Argv): Argv {
  return cli;
}
