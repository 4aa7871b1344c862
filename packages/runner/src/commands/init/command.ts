import type { Command } from '../command.js';
import { text, type ValuesOf } from '../flags.js';

const FLAGS = {
  kind: text('The kind of container (default: map)'),
  ci: { type: 'boolean', describe: 'Write a GitHub workflow for this project, in .github/workflows' },
} as const;

export type InitFlags = ValuesOf<typeof FLAGS> & { readonly file?: string };

export const init: Command<InitFlags> = {
  usage: 'init [file]',
  describe: 'Write a starter scenario, or with --ci a GitHub workflow',
  positionals: { file: { type: 'string', describe: 'Default: scenarios/my-<kind>.yaml' } },
  flags: FLAGS,
  load: () => import('./action.js'),
};
