import { grouped, printable } from '../base/quote.js';
import type { Change, ComparisonReport } from '../documents/comparison.js';
import {
  changeSentence,
  comparisonHeadline,
  notableChanges,
  ratioText,
  tallyText,
  valueText,
  verdictText,
} from './comparison-summary.js';
import { bold, paragraph, type Terminal, table } from './terminal.js';

/** Up to this many changes are all listed. Of more, the table keeps those that say something. */
const FEW = 24;

/** An unresolved ratio from here up is worth a look. */
const STRIKING = 1.25;

function saysSomething({ fails, verdict, ratio }: Change): boolean {
  return fails || verdict !== 'unresolved' || ratio === null || ratio.value >= STRIKING;
}

function changeTable(changes: readonly Change[], terminal: Terminal): string {
  const cells = (text: (change: Change) => string): string[] => changes.map((change) => printable(text(change)));
  return table(
    [
      { head: 'scenario', cells: cells(({ scenario }) => scenario ?? '-') },
      { head: 'candidate', cells: cells(({ candidate }) => candidate) },
      { head: 'size', cells: cells(({ size }) => (size === null ? '' : grouped(size))), isNumeric: true },
      { head: 'metric', cells: cells(({ metric }) => metric) },
      { head: 'base', cells: cells((change) => valueText(change, change.base)), isNumeric: true, spare: 2 },
      { head: 'head', cells: cells((change) => valueText(change, change.head)), isNumeric: true, spare: 1 },
      { head: 'ratio', cells: cells(ratioText) },
      { head: 'verdict', cells: cells(verdictText) },
    ],
    terminal,
  );
}

/** The outcome, what failed in words, and the changes as a table. */
export function comparisonTable(report: ComparisonReport, terminal: Terminal): string {
  const { changes, warnings } = report;
  const notable = notableChanges(report);
  const told = notable.filter(({ fails, metric }) => fails || metric === 'status' || metric === 'recommendation');
  const rows = changes.length <= FEW ? changes : notable.filter(saysSomething);
  const hidden = rows.length < changes.length ? ' --format json lists them all.' : '';
  const blocks = [
    [
      bold(paragraph(comparisonHeadline(report), terminal), terminal),
      ...told.slice(0, FEW).map((change) => paragraph(changeSentence(change), terminal, '  ')),
    ],
    rows.length === 0 ? [] : [changeTable(rows, terminal)],
    [...(changes.length === 0 ? [] : [tallyText(report) + hidden]), ...warnings].map((text) =>
      paragraph(text, terminal),
    ),
  ];
  return `${blocks.flatMap((lines) => (lines.length === 0 ? [] : lines.join('\n'))).join('\n\n')}\n`;
}
