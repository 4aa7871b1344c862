import { collectReports } from '../../documents/collect.js';
import { render, renderCsv, renderViews, type View } from '../../render/formats.js';
import { historyWarnings } from '../../render/outlines/history.js';
import { dateText, shardWarnings } from '../../render/provenance.js';
import { formatOf, type OutputFlags, refuseUnsuited } from '../emit.js';
import { EXIT, print, tell, terminal } from '../output.js';
import { saverFor } from '../saving.js';
import { addToStepSummary } from '../step-summary.js';

export interface ReportFlags extends OutputFlags {
  readonly report?: readonly string[];
}

export async function reportCommand(flags: ReportFlags): Promise<number> {
  const format = formatOf(flags);
  // Everything that it reads is saved already.
  const save = saverFor({ ...flags, save: flags.save ?? flags.out !== undefined }, process.cwd());
  const { documents, history } = collectReports(flags.report?.length ? flags.report : ['results'], tell);
  const [first, ...rest] = documents;
  refuseUnsuited(format, first.type);
  const views: View[] = [history ?? first, ...rest];
  const screen = terminal();
  const isForPeople = format === 'table' || format === 'markdown' || format === 'html';

  for (const warning of [
    ...(history ? historyWarnings(history) : shardWarnings(first)),
    ...rest.flatMap(shardWarnings),
  ])
    tell(warning);
  const takesOne = flags.out !== undefined || (!isForPeople && !(format === 'csv' && history));
  if (takesOne && (history !== null || rest.length > 0)) {
    const holder = flags.out === undefined ? `--format ${format}` : '--out';
    tell(`${holder} holds one report: the ${first.type} of ${dateText(first.createdAt)}. Name a file for another.`);
  }
  try {
    save(first);
  } finally {
    if (isForPeople) print(renderViews(views, format, screen));
    else print(format === 'csv' ? renderCsv(views[0]) : render(first, format, screen));
  }
  // A step that converts one report to several formats should not repeat it.
  if (format === 'table' || format === 'markdown') addToStepSummary(() => renderViews(views, 'markdown', screen));
  return documents.some(({ missingShards }) => missingShards?.length) ? EXIT.badInput : EXIT.done;
}
