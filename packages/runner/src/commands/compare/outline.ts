import { grouped } from '../../base/quote.js';
import type { Change, ComparisonReport } from '../../documents/comparison.js';
import type { Column, Outline, TableBlock, Tone } from '../../render/outline.js';
import { originText, shardWarnings } from '../../render/provenance.js';
import {
  changeSentence,
  comparisonHeadline,
  notableChanges,
  ratioText,
  tallyText,
  valueText,
  verdictText,
} from './summary.js';

/** Up to this many changes, a terminal lists them all. Of more, it keeps those that say something. */
const FEW = 24;
/** An unresolved ratio from here up is worth a look. */
const STRIKING = 1.25;

function saysSomething({ fails, verdict, ratio }: Change): boolean {
  return fails || verdict !== 'unresolved' || ratio === null || ratio.value >= STRIKING;
}

function toneOf({ fails, verdict, gates }: Change): Tone {
  if (fails) return 'bad';
  if (verdict === 'unchanged' || verdict === 'added') return 'plain';
  return verdict === 'improved' && gates ? 'good' : 'unsure';
}

function tableOf(notable: readonly Change[], unchanged: readonly Change[]): TableBlock {
  const telling = notable.filter(saysSomething);
  const changes = [...telling, ...notable.filter((change) => !saysSomething(change)), ...unchanged];
  const hasScenarios = changes.some(({ scenario }) => scenario !== null);
  const columns: Column[] = [
    ...(hasScenarios ? [{ head: 'scenario', cells: changes.map(({ scenario }) => scenario ?? '-') }] : []),
    { head: hasScenarios ? 'candidate' : 'benchmark', cells: changes.map(({ candidate }) => candidate) },
    { head: 'size', cells: changes.map(({ size }) => (size === null ? '' : grouped(size))), isNumeric: true },
    { head: 'metric', cells: changes.map(({ metric }) => metric) },
    { head: 'base', cells: changes.map((change) => valueText(change, 'base')), isNumeric: true, spare: 11 },
    { head: 'head', cells: changes.map((change) => valueText(change, 'head')), isNumeric: true, spare: 10 },
    { head: 'ratio', cells: changes.map(ratioText), spare: 1 },
    { head: 'verdict', cells: changes.map(verdictText) },
  ];
  return {
    type: 'table',
    columns,
    keyRows: changes.length <= FEW ? changes.length : telling.length,
    tones: changes.map(toneOf),
    gauge: { head: 'head over base', origin: 1, rows: changes.map(({ ratio }) => ratio) },
  };
}

export function comparisonOutline(report: ComparisonReport): Outline {
  const { outcome, changes, warnings, threshold, method } = report;
  const notable = notableChanges(report);
  const told = notable.filter(
    ({ fails, metric, ratio, verdict, acceptedBy }) =>
      fails ||
      acceptedBy !== undefined ||
      metric === 'status' ||
      metric === 'recommendation' ||
      (ratio === null && verdict !== 'unresolved'),
  );
  const how = method === 'lockstep' ? 'Both sides were measured in lockstep.' : 'Two saved reports were compared.';
  const limit = `The threshold is ${Number((100 * threshold).toFixed(2))}% unless a scenario or a subject has its own.`;
  const bounds = changes.some(({ lowerBounds }) => lowerBounds)
    ? ['>= marks a lower bound: only part of the workload was replayed.']
    : [];
  return {
    title: 'Regression check',
    warnings: [...shardWarnings(report), ...warnings],
    sections: [
      {
        heading: comparisonHeadline(report),
        lead: tallyText(report),
        tone: outcome === 'failed' ? 'bad' : outcome === 'passed' && !report.missingShards ? 'good' : 'unsure',
        blocks: [
          { type: 'points', items: told.map(changeSentence) },
          tableOf(
            notable,
            changes.filter(({ verdict }) => verdict === 'unchanged'),
          ),
          { type: 'notes', items: [`${how} A ratio is head over base, with its interval. ${limit}`, ...bounds] },
        ],
      },
    ],
    origin: originText(report, report.changes),
  };
}
