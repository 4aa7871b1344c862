import { grouped } from '../../base/quote.js';
import type { Change, ComparisonReport } from '../../documents/comparison.js';
import {
  changeSentence,
  comparisonHeadline,
  notableChanges,
  ratioText,
  tallyText,
  valueText,
  verdictText,
} from '../comparison-summary.js';
import type { Block, Outline, Tone } from '../outline.js';
import { originText, shardWarnings } from '../provenance.js';

function toneOf({ fails, verdict, gates }: Change): Tone {
  if (fails) return 'bad';
  if (verdict === 'unchanged' || verdict === 'added') return 'plain';
  return verdict === 'improved' && gates ? 'good' : 'unsure';
}

function tableOf(changes: readonly Change[]): Block {
  const fields: [head: string, text: (change: Change) => string, isNumeric?: boolean][] = [
    ['scenario', ({ scenario }) => scenario ?? '-'],
    ['candidate', ({ candidate }) => candidate],
    ['size', ({ size }) => (size === null ? '' : grouped(size)), true],
    ['metric', ({ metric }) => metric],
    ['verdict', verdictText],
    ['base', (change) => valueText(change, change.base), true],
    ['head', (change) => valueText(change, change.head), true],
    ['ratio', ratioText],
  ];
  return {
    type: 'table',
    columns: fields.map(([head, text, isNumeric]) => ({ head, isNumeric, cells: changes.map(text) })),
    tones: changes.map(toneOf),
    gauge: { head: 'head over base', origin: 1, rows: changes.map(({ ratio }) => ratio) },
  };
}

export function comparisonOutline(report: ComparisonReport): Outline {
  const { outcome, changes, warnings, threshold, method } = report;
  const notable = notableChanges(report);
  const told = notable.filter(({ fails, ratio, verdict }) => fails || (ratio === null && verdict !== 'unresolved'));
  const how = method === 'lockstep' ? 'Both sides were measured in lockstep.' : 'Two saved reports were compared.';
  const limit = `The threshold is ${Number((100 * threshold).toFixed(2))}% unless a scenario has its own.`;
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
          tableOf([...notable, ...changes.filter(({ verdict }) => verdict === 'unchanged')]),
          { type: 'notes', items: [`${how} A ratio is head over base, with its interval. ${limit}`] },
        ],
      },
    ],
    origin: originText(report),
  };
}
