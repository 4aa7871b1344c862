import type { Command } from '../command.js';
import { text, type ValuesOf } from '../flags.js';

const FLAGS = { format: text('table (default) or json') } as const;

export type ListFlags = ValuesOf<typeof FLAGS>;

export const list: Command<ListFlags> = {
  usage: 'list',
  describe: 'Show the built-in scenarios and candidates',
  flags: FLAGS,
  load: () => import('./action.js'),
};
