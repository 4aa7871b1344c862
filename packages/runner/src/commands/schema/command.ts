import type { Command } from '../command.js';

export type SchemaFlags = { readonly name: string };

export const schema: Command<SchemaFlags> = {
  usage: 'schema <name>',
  describe: 'Print the JSON Schema of a scenario or a report',
  positionals: { name: { type: 'string', demandOption: true } },
  load: () => import('./action.js'),
};
