// Any document in any format that suits it.
import { InputError } from '../base/errors.js';
import { benchView } from '../commands/bench/view.js';
import type { Shown } from '../commands/command.js';
import { comparisonView } from '../commands/compare/view.js';
import { complexityView } from '../commands/complexity/view.js';
import { recordingView } from '../commands/record/view.js';
import { historyOutline } from '../commands/run/history.js';
import { runsCsv, runView } from '../commands/run/view.js';
import type { AnyDocument } from '../documents/schemas.js';
import { bencher, githubBenchmark } from '../render/dashboards.js';
import { drawsOutlines, FORMATS, type Format } from '../render/formats.js';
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
};

const viewOf = (type: DocumentType): View<AnyDocument> => VIEWS[type];

export function formatsFor(type: DocumentType): Format[] {
  return FORMATS.filter((format) => viewOf(type).series || (format !== 'github-benchmark' && format !== 'bencher'));
}

export function refuseUnsuited(format: Format, type: DocumentType): void {
  if (formatsFor(type).includes(format)) return;
  throw new InputError(
    `--format ${format} tracks the costs that "run" and "complexity" measure, and a ${type} has none. Choose from: ${formatsFor(type).join(', ')}.`,
  );
}

export function outlineOf(shown: Shown[number]): Outline {
  return shown.type === 'history' ? historyOutline(shown) : viewOf(shown.type).outline(shown);
}

export function render(shown: Shown, format: Format, terminal: Terminal): string {
  if (drawsOutlines(format)) return { table: terminalText, markdown, html }[format](shown.map(outlineOf), terminal);
  const [first] = shown;
  if (first.type === 'history') return runsCsv(first.runs);
  refuseUnsuited(format, first.type);
  const view = viewOf(first.type);
  switch (format) {
    case 'json':
      return json(first);
    case 'csv':
      return view.csv(first);
    case 'junit':
      return junit(first, view.testCases(first));
    case 'github-benchmark':
      return json(githubBenchmark(view.series!(first)));
    case 'bencher':
      return json(bencher(view.series!(first)));
  }
}
