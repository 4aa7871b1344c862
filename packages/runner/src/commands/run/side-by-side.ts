// One scenario on several runtimes: the winner on each, and the one choice for all.
import { figure, listed } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import { type RuntimeInfo, runtimeLabel } from '../../base/runtimes.js';
import type { Portable, ScenarioResult } from '../../documents/run.js';
import { runtimesAmong } from '../../documents/runtimes.js';
import { undecidedRival } from '../../documents/undecided.js';
import { commonSize, type Loss, lossesOf, portableChoice } from '../../questions/portable.js';
import { TIE_WIDTH } from '../../questions/ranking.js';
import type { Block, Section } from '../../render/outline.js';

const KEY_ROWS = 6;
const COST = { time: 'time', memory: 'memory', 'worst-pause': 'longest pause' } as const;

const times = (ratio: number): string => `${ratio < 10 ? ratio.toFixed(1) : figure(Number(ratio.toPrecision(2)))}x`;

function lossText(loss: Loss | undefined): string {
  if (loss === undefined) return '-';
  return `${loss.isLowerBound ? '>= ' : loss.samples === 1 ? '~' : ''}${times(loss.ratio)}`;
}

function adviceText(result: ScenarioResult): string {
  const { recommendation } = result;
  if (recommendation === null) return 'no advice';
  const rival = undecidedRival(result);
  return rival === null ? recommendation.candidate : `undecided: ${recommendation.candidate} or ${rival}`;
}

function lossTable(results: readonly ScenarioResult[], labels: readonly string[], choice: Portable | null): Block[] {
  const size = commonSize(results);
  if (size === null) return [];
  const losses = results.map((result) => lossesOf(result, size));
  const worstOf = (id: string): number =>
    Math.max(...losses.map((each) => each.get(id)?.ratio ?? (each.size > 0 ? 1e99 : 1)));
  const ids = [...new Set(losses.flatMap((each) => [...each.keys()]))].sort(
    (a, b) => Number(b === choice?.candidate) - Number(a === choice?.candidate) || worstOf(a) - worstOf(b),
  );
  const columns = losses.map((each, i) => ({
    head: labels[i],
    isNumeric: true,
    cells: ids.map((id) => lossText(each.get(id))),
  }));
  const isRough = columns.some(({ cells }) => cells.some((cell) => cell.startsWith('~')));
  return [
    {
      type: 'table',
      columns: [{ head: 'candidate', cells: ids }, ...columns],
      tones: ids.map((id) => (id === choice?.candidate ? 'good' : 'plain')),
      keyRows: KEY_ROWS,
    },
    {
      type: 'notes',
      items: [
        `Each figure is the ${COST[results[0].objective]} at ${grouped(size)} elements, over that of the best on that runtime.${isRough ? ' ~ rests on one sample.' : ''}`,
      ],
    },
  ];
}

/** `results` are one scenario's, on each runtime. */
export function sideBySideSection(results: readonly ScenarioResult[]): Section {
  const [{ name, objective }] = results;
  const all = runtimesAmong(results);
  const labelOf = (runtime: RuntimeInfo): string => runtimeLabel(runtime, all);
  const labels = results.map(({ runtime }) => labelOf(runtime!));
  const choice = portableChoice(results);
  const judged = results.filter(({ recommendation }) => recommendation !== null);
  const unjudged = labels.filter((_, i) => !judged.includes(results[i]));
  const winners: Block = {
    type: 'table',
    columns: [
      { head: 'runtime', cells: labels },
      { head: 'engine', spare: 10, cells: results.map(({ runtime }) => runtime!.engine) },
      { head: 'use', wraps: true, cells: results.map(adviceText) },
    ],
  };
  const blocks = [winners, ...lossTable(results, labels, choice)];
  if (choice === null) {
    const lead =
      unjudged.length > 0 ? `There is no advice on ${listed(unjudged)}.` : 'No candidate was measured on all.';
    return { heading: `${name}: no one choice for these runtimes.`, lead, tone: 'unsure', blocks };
  }
  const { candidate, worstRatio, worstOn, lowerBound } = choice;
  const where =
    unjudged.length > 0 ? `on ${listed(labels.filter((label) => !unjudged.includes(label)))}` : 'everywhere';
  const isWinner = judged.every(
    (each) => each.recommendation!.candidate === candidate && undecidedRival(each) === null,
  );
  const loss =
    worstRatio < TIE_WIDTH && !lowerBound
      ? 'It measured within 10% of the best on each.'
      : `Its worst loss is on ${labelOf(worstOn)}: ${lowerBound ? 'at least' : 'about'} ${times(worstRatio)} the ${COST[objective]} of the best there.`;
  const open = labels.filter((_, i) => undecidedRival(results[i]) !== null);
  const doubts = [
    ...(open.length > 0 ? [`The race is undecided on ${listed(open)}, so a longer --budget may choose another.`] : []),
    ...(unjudged.length > 0 ? [`There is no advice on ${listed(unjudged)}.`] : []),
  ];
  return {
    heading: isWinner
      ? `${name}: use ${candidate} ${where}.`
      : `${name}: ${candidate} ${open.length > 0 ? 'may be' : 'is'} the least bad ${where}.`,
    lead: [loss, ...doubts].join(' '),
    tone: doubts.length > 0 ? 'unsure' : 'plain',
    blocks,
  };
}
