import { grouped } from '../../base/quote.js';
import type { History } from '../../documents/history.js';
import type { RunReport, ScenarioResult } from '../../documents/run.js';
import { historyCharts, lineNames } from '../../render/history/charts.js';
import { historyFrame } from '../../render/history/outlines.js';
import { changeCountText, eventSentences, type Findings } from '../../render/history/sentences.js';
import type { Block, Outline } from '../../render/outline.js';
import { dateText } from '../../render/provenance.js';
import { byInterest, scenarioSection } from './outline.js';

function historyBlocks(findings: Findings, result: ScenarioResult): Block[] {
  const { length } = findings.entries;
  if (length < 2) return [];
  return [
    { type: 'heading', text: `History of ${grouped(length)} runs, at ${grouped(result.targetSize)} elements` },
    { type: 'points', items: eventSentences(findings) },
    // The order of the charts above is kept, so that a candidate has one colour.
    historyCharts(findings, [...new Set([...byInterest(result), ...lineNames(findings)])]),
  ];
}

/** The newest result of each scenario, with its history under it. */
export function runsOutline(history: History<RunReport>, findings: readonly Findings[]): Outline {
  const { runs, latest, sources } = history;
  const sections = latest.scenarios.map((result, i) => {
    const { name, run } = sources[i];
    const section = scenarioSection(result);
    const own = findings.find(({ scenario }) => scenario === name)!;
    const age = run === runs.length - 1 ? '' : `Last measured on ${dateText(runs[run].createdAt)}.`;
    return {
      ...section,
      lead: [section.lead, age, changeCountText(own)].filter(Boolean).join(' '),
      blocks: [...section.blocks, ...historyBlocks(own, result)],
    };
  });
  return { title: 'Which container to use', ...historyFrame(history), sections };
}
