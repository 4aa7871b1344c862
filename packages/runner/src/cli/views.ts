// Any document in any format that suits it.
import { InputError } from '../base/errors.js';
import { benchView } from '../commands/bench/view.js';
import type { Shown } from '../commands/command.js';
import { comparisonView } from '../commands/compare/view.js';
import { complexityView } from '../commands/complexity/view.js';
import { fixView } from '../commands/fix/view.js';
import { recordingView } from '../commands/record/view.js';
import { runsOutline } from '../commands/run/history.js';
import { runView } from '../commands/run/view.js';
import type { History } from '../documents/history.js';
import type { RunReport } from '../documents/run.js';
import type { AnyDocument } from '../documents/schemas.js';
import { joinedCsv } from '../render/csv.js';
import { DASHBOARDS, isDashboard, leftOutOfComment } from '../render/dashboards.js';
import { drawsOutlines, FORMATS, type Format } from '../render/formats.js';
import { findingsOf, spanText, withHistory } from '../render/history/outlines.js';
import { changesOutline } from '../render/history/sentences.js';
import { html } from '../render/html.js';
import { json } from '../render/json.js';
import { junit } from '../render/junit.js';
import { markdown } from '../render/markdown.js';
import type { Outline } from '../render/outline.js';
import { type Terminal, terminalText } from '../render/terminal.js';
import type { View } from '../render/view.js';

type DocumentType = AnyDocument['type'];

const VIEWS: { readonly [Type in DocumentType]: View<Extract<AnyDocument, { type: Type }>> } = {
  run: runView,
  complexity: complexityView,
  bench: benchView,
  comparison: comparisonView,
  recording: recordingView,
  fix: fixView,
};

const viewOf = (type: DocumentType): View<AnyDocument> => VIEWS[type];

export function formatsFor(type: DocumentType): Format[] {
  return FORMATS.filter((format) => viewOf(type).series || !isDashboard(format));
}

export function refuseUnsuited(format: Format, type: DocumentType): void {
  if (formatsFor(type).includes(format)) return;
  throw new InputError(
    `--format ${format} tracks the costs that "run", "bench" and "complexity" measure, and a ${type} has none. Choose from: ${formatsFor(type).join(', ')}.`,
  );
}

export function outlineOf(document: AnyDocument): Outline {
  return viewOf(document.type).outline(document);
}

/** Where there are histories, what changed in them comes first. */
function outlinesOf(shown: Shown): Outline[] {
  const histories = shown.filter((one) => one.type === 'history');
  const findings = new Map(histories.map((history) => [history, findingsOf(history)]));
  const outlines = shown.map((one) => {
    if (one.type !== 'history') return outlineOf(one);
    if (one.latest.type === 'run') return runsOutline(one as History<RunReport>, findings.get(one)!);
    return withHistory(outlineOf(one.latest), one, findings.get(one)!);
  });
  if (histories.length === 0) return outlines;
  const origin = histories.map((one) => `${histories.length > 1 ? `${one.latest.type}: ` : ''}${spanText(one)}`);
  return [changesOutline([...findings.values()].flat(), origin.join(' ')), ...outlines];
}

function historyCsv({ runs, latest }: History): string {
  return joinedCsv(runs, viewOf(latest.type).csv, ({ createdAt, environment: { commit, cpu } }) =>
    // The rows of a run say this themselves.
    latest.type === 'run' ? {} : { createdAt, commit, cpu },
  );
}

/** What a format had to leave out of a document, if anything. */
export function omissionText([first]: Shown, format: Format): string | null {
  if (format !== 'github-benchmark' || first.type === 'history') return null;
  return leftOutOfComment(viewOf(first.type).series?.(first) ?? []);
}

export function render(shown: Shown, format: Format, terminal: Terminal): string {
  if (drawsOutlines(format)) return { table: terminalText, markdown, html }[format](outlinesOf(shown), terminal);
  const [first] = shown;
  if (first.type === 'history') return historyCsv(first);
  refuseUnsuited(format, first.type);
  const view = viewOf(first.type);
  switch (format) {
    case 'json':
      return json(first);
    case 'csv':
      return view.csv(first);
    case 'junit':
      return junit(first, view.testCases(first));
    default:
      return json(DASHBOARDS[format](view.series!(first)));
  }
}
