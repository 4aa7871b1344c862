import type { Argv } from 'yargs';

export function withGateCommands(cli: Argv): Argv {
  return cli;
}
