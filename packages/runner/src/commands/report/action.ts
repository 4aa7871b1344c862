import { collectReports } from '../../documents/collect.js';
import { drawsOutlines } from '../../render/formats.js';
import { dateText, historyWarnings, shardWarnings } from '../../render/provenance.js';
import { type Context, EXIT } from '../command.js';
import { formatOf } from '../flags.js';
import type { ReportFlags } from './command.js';

export async function action(flags: ReportFlags, context: Context): Promise<number> {
  const { print, tell, render } = context;
  const format = formatOf(flags);
  // Everything that it reads is saved already.
  const save = context.saver({ ...flags, save: flags.save ?? flags.out !== undefined });
  const { documents, history } = collectReports(flags.report?.length ? flags.report : ['results'], tell);
  const [first, ...rest] = documents;
  const shown = [history ?? first, ...rest];
  const isWhole = drawsOutlines(format) || (format === 'csv' && history !== null);
  const text = render(isWhole ? shown : [first], format);

  const warnings = [...(history ? historyWarnings(history) : shardWarnings(first)), ...rest.flatMap(shardWarnings)];
  for (const warning of warnings) tell(warning);
  const takesOne = flags.out !== undefined || !isWhole;
  if (takesOne && (history !== null || rest.length > 0)) {
    const holder = flags.out === undefined ? `--format ${format}` : '--out';
    tell(`${holder} holds one report: the ${first.type} of ${dateText(first.createdAt)}. Name a file for another.`);
  }
  try {
    save(first);
  } finally {
    print(text);
  }
  // A step that converts one report to several formats should not repeat it.
  if (format === 'table' || format === 'markdown') context.addToStepSummary(shown);
  return documents.some(({ missingShards }) => missingShards?.length) ? EXIT.badInput : EXIT.done;
}
