import type { Command } from '../command.js';
import { OUTPUT_FLAGS, type ValuesOf } from '../flags.js';

const FLAGS = {
  ...OUTPUT_FLAGS,
  out: { ...OUTPUT_FLAGS.out, describe: 'Also save the merged JSON document here' },
} as const;

export type ReportFlags = ValuesOf<typeof FLAGS> & { readonly report?: readonly string[] };

export const report: Command<ReportFlags> = {
  usage: 'report [report...]',
  describe: 'Render saved reports: shards are merged, and several runs become a history',
  positionals: { report: { type: 'string', array: true, describe: 'Files or folders. Default: results' } },
  flags: FLAGS,
  examples: ['report results --format html > report.html'],
  load: () => import('./action.js'),
};
