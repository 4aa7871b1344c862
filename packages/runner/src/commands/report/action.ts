import { collectReports, withHistories } from '../../documents/collect.js';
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
  const names = flags.report?.length ? flags.report : ['results'];
  const { documents, histories } = collectReports(names, context.cwd, tell);
  const [first] = documents;
  const shown = withHistories({ documents, histories });
  const isWhole = drawsOutlines(format) || (format === 'csv' && shown[0].type === 'history');
  const text = render(isWhole ? shown : [first], format);

  const warnings = shown.flatMap((one) => (one.type === 'history' ? historyWarnings(one) : shardWarnings(one)));
  for (const warning of warnings) tell(warning);
  if (format === 'csv' && isWhole && shown.length > 1)
    tell(`--format csv holds one type of report: ${first.type}. Name the files of another.`);
  const takesOne = flags.out !== undefined || !isWhole;
  if (takesOne && (histories.length > 0 || documents.length > 1)) {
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
