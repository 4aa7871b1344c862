// Any document in any format that suits it.
import type { ComplexityReport } from '../documents/complexity.js';
import type { History } from '../documents/history.js';
import type { RunReport } from '../documents/run.js';
import type { AnyDocument } from '../documents/schemas.js';
import { comparisonTable } from './comparison-table.js';
import { complexityTable } from './complexity-table.js';
import { comparisonCsv, complexityCsv, recordingCsv, runsCsv } from './csv.js';
import { bencher, githubBenchmark } from './dashboards.js';
import type { Format } from './format-names.js';
import { historyTable } from './history-table.js';
import { html } from './html.js';
import { junit } from './junit.js';
import { markdown } from './markdown.js';
import type { Outline } from './outline.js';
import { comparisonOutline } from './outlines/comparison.js';
import { complexityOutline } from './outlines/complexity.js';
import { historyOutline } from './outlines/history.js';
import { recordingOutline } from './outlines/recording.js';
import { runOutline } from './outlines/run.js';
import { recordingTable } from './recording-table.js';
import { scenarioTable } from './run-table.js';
import type { Terminal } from './terminal.js';

export type View = AnyDocument | History;

interface Renderers<Shown> {
  table(view: Shown, terminal: Terminal): string;
  outline(view: Shown): Outline;
  csv(view: Shown): string;
}

const RENDERERS: { readonly [Type in View['type']]: Renderers<Extract<View, { type: Type }>> } = {
  run: {
    table: ({ scenarios }, terminal) => scenarios.map((result) => scenarioTable(result, terminal)).join('\n'),
    outline: runOutline,
    csv: (report) => runsCsv([report]),
  },
  complexity: {
    table: ({ subjects }, terminal) => complexityTable(subjects, terminal),
    outline: complexityOutline,
    csv: complexityCsv,
  },
  comparison: { table: comparisonTable, outline: comparisonOutline, csv: comparisonCsv },
  recording: { table: recordingTable, outline: recordingOutline, csv: recordingCsv },
  history: { table: historyTable, outline: historyOutline, csv: ({ runs }) => runsCsv(runs) },
};

function renderersOf({ type }: View): Renderers<View> {
  return RENDERERS[type];
}

function json(value: object): string {
  // JSON leaves C1 controls as they are, and a terminal acts on them.
  const text = JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f]/g,
    (char) => `\\u00${char.charCodeAt(0).toString(16)}`,
  );
  return `${text}\n`;
}

/** The formats for people, which can show several views in a row. */
export function renderViews(views: readonly View[], format: 'table' | 'markdown' | 'html', terminal: Terminal): string {
  if (format === 'table') return views.map((view) => renderersOf(view).table(view, terminal)).join('\n');
  return (format === 'html' ? html : markdown)(views.map((view) => renderersOf(view).outline(view)));
}

export function renderCsv(view: View): string {
  return renderersOf(view).csv(view);
}

/** `format` is one of `formatsFor(document.type)`. */
export function render(document: AnyDocument, format: Format, terminal: Terminal): string {
  switch (format) {
    case 'json':
      return json(document);
    case 'csv':
      return renderCsv(document);
    case 'junit':
      return junit(document);
    case 'github-benchmark':
    case 'bencher':
      return json((format === 'bencher' ? bencher : githubBenchmark)(document as RunReport | ComplexityReport));
    default:
      return renderViews([document], format, terminal);
  }
}
