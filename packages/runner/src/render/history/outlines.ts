// Histories for people: what changed, then the newest results with their charts.
import { listed } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { History } from '../../documents/history.js';
import { historyEvents } from '../../questions/history.js';
import { timelinesOf } from '../../questions/timelines.js';
import type { Block, Outline } from '../outline.js';
import { dateText, historyWarnings, originText } from '../provenance.js';
import { historyCharts, lineNames } from './charts.js';
import { eventSentences, type Findings, isChange } from './sentences.js';

/** Each has its own scale, on which a small change shows. The other lines share one set of charts. */
const MOST_OWN_CHARTS = 8;
const MOST_NAMED = 10;

export function findingsOf(history: History): Findings[] {
  return timelinesOf(history).map((timeline) => ({ ...timeline, events: historyEvents(timeline.entries) }));
}

export function spanText({ runs }: History): string {
  const first = runs.reduce((a, b) => (Date.parse(a.createdAt) <= Date.parse(b.createdAt) ? a : b));
  return `${grouped(runs.length)} runs since ${dateText(first.createdAt)}.`;
}

export function historyFrame(history: History): Pick<Outline, 'warnings' | 'origin'> {
  return {
    warnings: historyWarnings(history),
    origin: `${spanText(history)} The newest: ${originText(history.latest)}`,
  };
}

/** The outline of the newest benchmarks or subjects, with their history under it. */
export function withHistory(outline: Outline, history: History, [findings]: readonly Findings[]): Outline {
  const changed = new Set(
    findings.events.flatMap((event) => (isChange(event) && 'ratio' in event ? event.candidate : [])),
  );
  const names = lineNames(findings);
  const own = names.filter((name) => changed.has(name)).slice(0, MOST_OWN_CHARTS);
  const rest = names.filter((name) => !own.includes(name));
  const groups = [...own.map((name) => [name]), rest];
  const old = [...new Set(history.sources.filter(({ run }) => run < history.runs.length - 1).map(({ name }) => name))];
  const more = old.length > MOST_NAMED ? [`${grouped(old.length - MOST_NAMED)} more`] : [];
  const lead = `The newest run lacks ${listed([...old.slice(0, MOST_NAMED), ...more])}, whose figures above are older.`;
  const blocks: Block[] = [
    { type: 'points', items: eventSentences(findings) },
    ...groups.map((group, i) => ({ ...historyCharts(findings, group), ...(i > 0 && { caption: '' }) })),
  ];
  const heading = `History of ${grouped(history.runs.length)} runs.`;
  return {
    ...outline,
    ...historyFrame(history),
    sections: [...outline.sections, { heading, lead: old.length > 0 ? lead : '', tone: 'plain', blocks }],
  };
}
