// The events of a timeline in words, and the outline that leads a history with them.
import { figure, intervalText, listed } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import { COMPLEXITY_CLASSES } from '../../base/vocabulary.js';
import type { CostEvent, HistoryEvent } from '../../documents/history.js';
import { lineName } from '../../questions/history.js';
import type { Entry, Figures, Timeline } from '../../questions/timelines.js';
import type { Block, Outline, Tone } from '../outline.js';
import { commitText, dateText, machineText } from '../provenance.js';

/** A timeline with what was found in it. */
export interface Findings extends Timeline {
  readonly events: readonly HistoryEvent[];
}

const MOST_TOLD = 25;
const NOUNS = { time: 'the time', steps: 'the steps', bytes: 'the memory' } as const;

const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
const isExcused = (event: HistoryEvent): event is CostEvent => 'excuse' in event && event.excuse !== null;

/** Whether the code may be the cause. */
export function isChange(event: HistoryEvent): boolean {
  return 'candidate' in event && !isExcused(event);
}

function entryText({ environment, createdAt }: Entry): string {
  const commit = commitText(environment);
  return commit === null ? dateText(createdAt) : `${commit} (${dateText(createdAt)})`;
}

function figuresOf({ figures }: Entry, name: string): Figures | undefined {
  return figures.find((one) => lineName(one) === name);
}

function costText(
  { what, candidate, ratio, runs, before, after, builtins }: CostEvent,
  entries: readonly Entry[],
): string {
  const interval = figure(ratio.low ?? 0) === figure(ratio.high ?? 0) ? '' : ` ${intervalText(ratio)}`;
  const cost = `${figure(ratio.value)}x ${NOUNS[what]}${interval}`;
  const part = builtins === null ? '' : `; the builtins went to ${figure(builtins)}x, which explains only a part`;
  if (runs > 1)
    return `${candidate} drifted to ${cost} over the ${grouped(runs)} runs since ${entryText(entries[before])}${part}`;
  const since = after - before > 1 ? `; the last run like it was ${entryText(entries[before])}` : '';
  return `${candidate} takes ${cost}${since}${part}`;
}

function eventText(event: HistoryEvent, entries: readonly Entry[]): string {
  const entry = entries[event.after];
  switch (event.what) {
    case 'machine':
      return `another machine or Node (${machineText(entry.environment)}), so times before and after are not compared`;
    case 'workload':
      return 'another workload, seed or target size, so figures before and after are not compared';
    case 'advice': {
      const rivals = entry.recommendation?.undecided ?? [];
      return `the advice became ${event.candidate}${rivals.length > 0 ? `, undecided against ${listed(rivals)}` : ''}`;
    }
    case 'failure':
      return `${event.candidate} failed (${figuresOf(entry, event.candidate)?.failure})`;
    case 'class': {
      const [was, is] = [entries[event.before], entry].map((one) => figuresOf(one, event.candidate)!);
      return `${is.id} grows as ${is.classes!.join(' or ')}, and no longer as ${was.classes!.join(' or ')}`;
    }
    default:
      return costText(event, entries);
  }
}

function toneOf(event: HistoryEvent, entries: readonly Entry[]): Tone {
  if (event.what === 'failure') return 'bad';
  if ('ratio' in event) return event.ratio.value > 1 ? 'bad' : 'good';
  if (event.what !== 'class') return 'plain';
  const rankAt = (place: number): number =>
    COMPLEXITY_CLASSES.indexOf(figuresOf(entries[place], event.candidate)!.classes![0]);
  return rankAt(event.after) > rankAt(event.before) ? 'bad' : 'good';
}

/** One sentence for all that moved at a run for a reason other than the code. */
function excuseText(events: readonly CostEvent[]): string {
  const [{ what, excuse }] = events;
  const names = events.map(({ candidate }) => candidate);
  const who = names.length > 3 ? `${names.slice(0, 2).join(', ')} and ${names.length - 2} more` : listed(names);
  const ratios = events.map(({ ratio }) => ratio.value);
  const range = [...new Set([Math.min(...ratios), Math.max(...ratios)].map(figure))].join('-');
  const why = excuse === 'builtins' ? 'Builtins moved, and no commit changes those' : 'The code was the same';
  return `${who} went to ${range}x ${NOUNS[what]}. ${why}, so the commit is not to blame`;
}

/** Keeps the first `MOST_TOLD`, and counts the rest. */
function newest(sentences: readonly string[]): string[] {
  const more = sentences.length - MOST_TOLD;
  return [...sentences.slice(0, MOST_TOLD), ...(more > 0 ? [`Earlier changes: ${grouped(more)}.`] : [])];
}

/** All the events of a timeline, newest first. */
export function eventSentences({ entries, events }: Findings): string[] {
  if (events.length === 0) return ['No change that these runs can tell from noise.'];
  // A pool of mixed runners changes machine all the time, which must not crowd out the changes in the code.
  const machines = events.filter(({ what }) => what === 'machine');
  const isPool = machines.length > 5;
  const groups = new Map<string | HistoryEvent, HistoryEvent[]>();
  for (const event of events.filter(({ what }) => !isPool || what !== 'machine')) {
    const key = isExcused(event) ? `${event.after} ${event.what} ${event.excuse}` : event;
    groups.set(key, [...(groups.get(key) ?? []), event]);
  }
  const sentences = Array.from(groups.values(), (group) => {
    const text = group.every(isExcused) ? excuseText(group) : eventText(group[0], entries);
    return `${entryText(entries[group[0].after])}: ${text}.`;
  });
  const pool = `The machine changed ${grouped(machines.length)} times. Only times from the same machine are compared.`;
  return [...newest(sentences.reverse()), ...(isPool ? [pool] : [])];
}

export function changeCountText({ events }: Findings): string {
  const count = events.filter(isChange).length;
  return count === 0 ? '' : `Its history shows ${counted(count, 'change')}.`;
}

/** What the code may have changed, in all timelines, newest first. */
export function changesOutline(findings: readonly Findings[], origin: string): Outline {
  const changes = findings
    .flatMap(({ scenario, entries, events }) =>
      events.filter(isChange).map((event) => ({
        text: `${entryText(entries[event.after])}${scenario === null ? '' : `, ${scenario}`}: ${eventText(event, entries)}.`,
        tone: toneOf(event, entries),
        age: entries.length - event.after,
      })),
    )
    .sort((a, b) => a.age - b.age);
  const withTone = (wanted: Tone): string[] => changes.flatMap(({ tone, text }) => (tone === wanted ? text : []));
  const kinds = [
    ['Worse', withTone('bad')],
    ['Better', withTone('good')],
    ['New advice', withTone('plain')],
  ] as const;
  const found = kinds.filter(([, items]) => items.length > 0);
  const events = findings.flatMap((each) => each.events);
  const lead = [
    events.some(isExcused) ? 'What the builtins did too, or the same commit did, is not counted.' : [],
    events.some((event) => !('candidate' in event)) ? 'Runs on other machines or workloads are not compared.' : [],
  ];
  const tally = found.map(([name, { length }]) => `${grouped(length)} ${name.toLowerCase()}`);
  return {
    title: 'What changed',
    warnings: [],
    sections: [
      {
        heading:
          changes.length === 0
            ? 'No change of the code stands out from the noise.'
            : `${counted(changes.length, 'change')}: ${listed(tally)}.`,
        lead: lead.flat().join(' '),
        tone: kinds[0][1].length > 0 ? 'bad' : 'plain',
        blocks: found.flatMap(([text, items]): Block[] => [
          { type: 'heading', text },
          { type: 'points', items: newest(items) },
        ]),
      },
    ],
    origin,
  };
}
