import { figure } from '../../base/figures.js';
import { COSTS, type Cost } from '../../documents/history.js';
import { lineName } from '../../questions/history.js';
import type { Mark, Unit } from '../chart.js';
import type { Block } from '../outline.js';
import { chartOf, MOST_FEATURED } from '../plot.js';
import { commitText, dateText } from '../provenance.js';
import type { Findings } from './sentences.js';

const UNITS: Readonly<Record<Cost, Unit>> = { time: 'ns', steps: 'steps', bytes: 'bytes' };
const CALL_TITLES: Readonly<Record<Cost, string>> = {
  time: 'Time for one call',
  steps: 'Steps for one call',
  bytes: 'Peak memory',
};

function marksOf({ events }: Findings, cost: Cost, names: readonly string[]): Mark[] {
  const marks = events.flatMap((event): Mark | [] => {
    const at = event.after;
    if (event.what === 'machine' || event.what === 'workload')
      return { kind: 'break', at, label: `other ${event.what}` };
    if (event.what !== cost || !names.includes(event.candidate)) return [];
    if (event.excuse !== null) return { kind: 'break', at, label: 'not the code' };
    const mark = { at, label: `${figure(event.ratio.value)}x`, name: names.indexOf(event.candidate) };
    return event.runs > 1
      ? { ...mark, kind: 'change', from: event.before, label: `${mark.label} drift` }
      : { ...mark, kind: 'change' };
  });
  return [...new Map(marks.map((mark) => [JSON.stringify(mark), mark])).values()];
}

/** The lines that were ever measured, those that changed last first. */
export function lineNames({ entries, events }: Findings): string[] {
  const changed = events.flatMap((event) => ('ratio' in event && event.excuse === null ? event.candidate : []));
  const names = new Set(changed.reverse());
  for (const { figures } of entries.toReversed())
    for (const one of figures) if (one.failure === null) names.add(lineName(one));
  return [...names];
}

/** A chart for each cost of these lines, by commit. */
export function historyCharts(findings: Findings, names: readonly string[]): Extract<Block, { type: 'charts' }> {
  const { scenario, entries } = findings;
  const byName = entries.map(({ figures }) => new Map(figures.map((one) => [lineName(one), one])));
  const x = {
    commits: entries.map(({ environment, createdAt }) => commitText(environment) ?? dateText(createdAt).slice(5, 16)),
    dates: entries.map(({ createdAt }) => dateText(createdAt)),
  };
  // One line gets no legend.
  const owner = names.length === 1 ? `${names[0]}: ` : '';
  const charts = COSTS.flatMap((cost) =>
    chartOf(
      UNITS[cost],
      names.map((name) => byName.map((figures) => figures.get(name)?.[cost])),
      marksOf(findings, cost, names),
      scenario === null ? owner + CALL_TITLES[cost] : undefined,
    ),
  );
  return {
    type: 'charts',
    group: { names, featured: MOST_FEATURED, x, charts },
    caption:
      'In the order of commits; + is a commit with uncommitted changes. A ring marks the likeliest place of a change that the data can tell from noise, a band a drift, and a dashed line what the code did not cause. The scale is logarithmic, and fits the coloured lines.',
  };
}
