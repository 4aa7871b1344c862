import { figure, intervalText } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { History, HistoryEvent } from '../../documents/history.js';
import type { Measurement, RunReport } from '../../documents/run.js';
import { type Entry, historyEvents, targetMeasurement } from '../../questions/history.js';
import type { Mark } from '../../render/chart.js';
import type { Block, Outline } from '../../render/outline.js';
import { chartOf, MOST_FEATURED, type Reading } from '../../render/plot.js';
import { commitText, dateText, historyWarnings, machineText, originText } from '../../render/provenance.js';
import { byInterest, scenarioSection } from './outline.js';
import { timeOf, undecidedText } from './summary.js';

interface DatedEntry extends Entry {
  readonly createdAt: string;
}

const MOST_TOLD = 25;
const NOUNS = { time: 'the time', steps: 'the steps', bytes: 'the memory' } as const;

/** The runs that each scenario appears in, by its name. */
function entriesByScenario(runs: readonly RunReport[]): Map<string, DatedEntry[]> {
  const entries = new Map<string, DatedEntry[]>();
  for (const { scenarios, environment, createdAt } of runs) {
    for (const result of scenarios) {
      if (!entries.has(result.name)) entries.set(result.name, []);
      entries.get(result.name)!.push({ result, createdAt, environment: result.environment ?? environment });
    }
  }
  return entries;
}

function entryText({ environment, createdAt }: DatedEntry): string {
  const commit = commitText(environment);
  return commit === null ? dateText(createdAt) : `${commit} (${dateText(createdAt)})`;
}

function eventText(event: HistoryEvent, entries: readonly DatedEntry[]): string {
  const { environment, result } = entries[event.after];
  switch (event.what) {
    case 'machine':
      return `another machine or Node (${machineText(environment)}), so times before and after are not compared`;
    case 'workload':
      return 'another workload or target size, so figures before and after are not compared';
    case 'advice':
      return `the advice became ${undecidedText(result) ?? event.candidate}`;
    case 'failure':
      return `${event.candidate} failed (${result.candidates.find(({ id }) => id === event.candidate)?.reason})`;
    default: {
      const interval =
        figure(event.ratio.low ?? 0) === figure(event.ratio.high ?? 0) ? '' : ` ${intervalText(event.ratio)}`;
      const since =
        event.after - event.before > 1 ? `; the last run like it was ${entryText(entries[event.before])}` : '';
      return `${event.candidate} takes ${figure(event.ratio.value)}x ${NOUNS[event.what]}${interval}${since}`;
    }
  }
}

/** The events as sentences, newest first. */
function historySentences(events: readonly HistoryEvent[], entries: readonly DatedEntry[]): string[] {
  if (events.length === 0) return ['No change that these runs can tell from noise.'];
  // A pool of mixed runners changes machine all the time, which must not crowd out the changes in the code.
  const machines = events.filter(({ what }) => what === 'machine');
  const isPool = machines.length > 5;
  const rest = isPool ? events.filter(({ what }) => what !== 'machine') : events;
  return [
    ...rest
      .slice(-MOST_TOLD)
      .map((event) => `${entryText(entries[event.after])}: ${eventText(event, entries)}.`)
      .reverse(),
    ...(rest.length > MOST_TOLD ? [`Earlier changes: ${grouped(rest.length - MOST_TOLD)}.`] : []),
    ...(isPool
      ? [`The machine changed ${grouped(machines.length)} times. Only times from the same machine are compared.`]
      : []),
  ];
}

function historyHeading(entries: readonly DatedEntry[]): string {
  return `History of ${grouped(entries.length)} runs, at ${grouped(entries[entries.length - 1].result.targetSize)} elements`;
}

function historyBlocks(
  entries: readonly DatedEntry[],
  events: readonly HistoryEvent[],
  current: readonly string[],
): Block[] {
  const changed = events.flatMap((event) => ('ratio' in event ? event.candidate : [])).reverse();
  const ever = entries.flatMap(({ result }) =>
    result.candidates.flatMap(({ id, status }) => (status === 'ok' ? id : [])),
  );
  // The order of the charts above is kept, so that a candidate has one colour.
  const names = [...new Set([...current, ...changed, ...ever])];
  const cells = names.map((name) => entries.map(({ result }) => targetMeasurement(result, name)));
  const rows = (read: (measurement: Measurement) => Reading): Reading[][] =>
    cells.map((row) => row.map((at) => at && read(at)));
  const marks = (what: keyof typeof NOUNS): Mark[] =>
    events.flatMap((event): Mark | [] => {
      const at = event.after;
      if (event.what === 'machine' || event.what === 'workload')
        return { kind: 'break', at, label: `other ${event.what}` };
      if (event.what !== what) return [];
      return { kind: 'change', at, label: `${figure(event.ratio.value)}x`, name: names.indexOf(event.candidate) };
    });
  const x = {
    commits: entries.map(({ environment, createdAt }) => commitText(environment) ?? dateText(createdAt).slice(5, 16)),
    dates: entries.map(({ createdAt }) => dateText(createdAt)),
  };
  const charts = [
    ...chartOf('ns', rows(timeOf), marks('time')),
    ...chartOf(
      'steps',
      rows(({ stepsPerOp }) => stepsPerOp),
      marks('steps'),
    ),
    ...chartOf(
      'bytes',
      rows(({ bytesPerElement }) => bytesPerElement),
      marks('bytes'),
    ),
  ];
  return [
    { type: 'heading', text: historyHeading(entries) },
    { type: 'points', items: historySentences(events, entries) },
    {
      type: 'charts',
      group: { names, featured: MOST_FEATURED, x, charts },
      caption:
        'By commit, in the order of measuring; + is a commit with uncommitted changes. A ring marks the likeliest place of a change that the data can tell from noise, and a dashed line another machine or workload. The scale is logarithmic, and fits the coloured lines.',
    },
  ];
}

/** Says so when a scenario's newest result is not from the newest run. */
function ageText({ runs }: History, run: number): string {
  return run === runs.length - 1 ? '' : `Last measured on ${dateText(runs[run].createdAt)}.`;
}

export function historyOutline(history: History): Outline {
  const { runs, latest } = history;
  const entries = entriesByScenario(runs);
  const sections = latest.map(({ result, run }) => {
    const section = scenarioSection(result);
    const own = entries.get(result.name)!;
    const events = historyEvents(own);
    const count = events.filter((event) => 'candidate' in event).length;
    const changes = count === 0 ? '' : `Its history shows ${grouped(count)} ${count === 1 ? 'change' : 'changes'}.`;
    return {
      ...section,
      lead: [section.lead, ageText(history, run), changes].filter(Boolean).join(' '),
      blocks: [...section.blocks, ...(own.length > 1 ? historyBlocks(own, events, byInterest(result)) : [])],
    };
  });
  return {
    title: 'Which container to use',
    warnings: historyWarnings(history),
    sections,
    origin: `${grouped(runs.length)} runs since ${dateText(runs[0].createdAt)}. The newest: ${originText(runs[runs.length - 1])}`,
  };
}
