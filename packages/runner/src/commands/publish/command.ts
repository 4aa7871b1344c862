import type { Command } from '../command.js';
import { text, type ValuesOf } from '../flags.js';

const FLAGS = {
  comment: { type: 'boolean', describe: 'In GitHub Actions, keep one comment on the pull request up to date' },
  'comment-id': text('Tells apart the comments of one job, such as those of a matrix'),
  history: text('Add the report to this branch of the remote "origin", and draw the history there'),
  'history-folder': text('The folder on that branch (default: container-advisor)'),
} as const;

export type PublishFlags = ValuesOf<typeof FLAGS> & { readonly report: string };

export const publish: Command<PublishFlags> = {
  usage: 'publish <report>',
  describe: 'From CI, put a saved report in a pull request comment, or on a history branch',
  positionals: { report: { type: 'string', describe: 'A saved JSON document' } },
  flags: FLAGS,
  examples: ['publish check.json --comment', 'publish bench.json --history benchmarks'],
  load: () => import('./action.js'),
};
