// Says how each scenario was understood, and measures nothing. Like a report, it shows no key.
import { grouped } from '../../base/quote.js';
import { claims, idleShardText, parseShard } from '../../documents/shard.js';
import { type CandidateSet, type Entry, findCandidates } from '../../engine/candidates.js';
import { Workspace } from '../../engine/workspace.js';
import { KINDS, OPERATIONS } from '../../kinds/kinds.js';
import type { KeyTrace, Mix, Phase } from '../../kinds/workload.js';
import type { Section } from '../../render/outline.js';
import type { Scenario } from '../../scenario/scenario.js';
import type { RunOptions } from '../options.js';
import { settingsOf } from '../settings.js';

/** A label and its text. One with no text is left out. */
type Line = readonly [label: string, text: string | null | false];

const percent = (share: number): string => `${Number((100 * share).toPrecision(4))}%`;

function mixText(mix: Mix, { kind }: Scenario): string {
  return OPERATIONS[kind]
    .flatMap((name) => (mix[name] === undefined ? [] : `${name} ${percent(mix[name])}`))
    .join(', ');
}

function countText({ perElement, fixed }: Phase['count']): string {
  return [perElement > 0 && `${Number(perElement.toPrecision(4))}n`, fixed > 0 && grouped(fixed)]
    .filter(Boolean)
    .join(' + ');
}

function traceLines({ distinct, order, source }: KeyTrace): Line[] {
  const { file = '', keysRead = order.length, isReadWhole = true } = source ?? {};
  const counts = new Int32Array(distinct.length);
  for (const index of order) counts[index]++;
  let [shortest, longest, total] = [Infinity, 0, 0];
  for (const key of distinct) {
    const { length } = String(key);
    [shortest, longest, total] = [Math.min(shortest, length), Math.max(longest, length), total + length];
  }
  const read = `${isReadWhole ? '' : 'the first '}${grouped(keysRead)} ${keysRead === 1 ? 'key' : 'keys'}`;
  const different = `${keysRead > order.length ? 'over ' : ''}${grouped(distinct.length)} distinct`;
  const mean = Number((total / distinct.length).toFixed(2));
  const lengths =
    shortest === longest ? grouped(longest) : `${grouped(shortest)} to ${grouped(longest)}, ${mean} on average`;
  return [
    ['Key file', `${file}: ${read}, ${different}`],
    ['Characters in a key', lengths],
    ['Most frequent key', `${percent(counts.reduce((most, count) => Math.max(most, count)) / keysRead)} of the keys`],
  ];
}

function workloadLines(scenario: Scenario, usesRange: boolean): Line[] {
  const { kind, trace, operations, phases, sizes, target } = scenario;
  return [
    ['Kind', kind],
    ['Sizes', sizes.map((size) => `${grouped(size)}${size === target ? ' (decides)' : ''}`).join('; ')],
    ['Operations', operations && mixText(operations, scenario)],
    ...(phases ?? []).map(
      ({ operations, count }, i): Line => [`Phase ${i + 1}`, `${countText(count)} of ${mixText(operations, scenario)}`],
    ),
    ['Range length', usesRange && grouped(scenario.rangeLength)],
    ['Keys', KINDS[kind].hasKeys && scenario.keys],
    ['Fresh keys', scenario.freshKeys && 'each operation gets a newly built string'],
    ...(trace === null ? [] : traceLines(trace)),
    ['Values', !KINDS[kind].hasOnlyKeys && scenario.values],
    ['Expiry', scenario.ttl !== null && `${grouped(scenario.ttl)} operations after an entry is set`],
    ['Access', trace === null && scenario.access],
    ['Hit rate', trace === null && percent(scenario.hitRate)],
    ['Requires', scenario.requires.join(', ')],
  ];
}

function sectionOf({ scenario, purpose, entries, current, expect }: CandidateSet): Section {
  const isIn = ({ exclusion, failure }: Entry): boolean => exclusion === null && failure === null;
  const lines: Line[] = [
    ...workloadLines(scenario, purpose.operations.includes('range')),
    ['Objective', scenario.objective],
    ['Current', current],
    ['Expect', [expect?.candidate, expect?.complexity].filter(Boolean).join(', ')],
    ['Threshold', scenario.threshold !== null && percent(scenario.threshold)],
    [
      'Candidates',
      entries
        .filter(isIn)
        .map(({ info }) => info.id)
        .join(', ') || 'none',
    ],
    ...entries
      .filter((entry) => !isIn(entry))
      .map(
        ({ info, exclusion, failure }): Line => [
          failure === null ? 'Excluded' : 'Failed',
          `${info.id} (${failure ?? exclusion})`,
        ],
      ),
  ];
  return {
    heading: scenario.name,
    lead: scenario.description ?? '',
    tone: entries.some(isIn) ? 'plain' : 'bad',
    blocks: [{ type: 'details', items: lines.flatMap(([label, text]) => (text ? { label, text } : [])) }],
  };
}

/** Refuses what a real run would refuse before it measures, and gives the same warnings. */
export async function describeScenarios(
  scenarios: readonly Scenario[],
  options: RunOptions & { readonly cwd: string },
): Promise<Section[]> {
  const { seed, budgetMs, warn } = settingsOf(options);
  const { cwd, candidates = [], only, peers } = options;
  const shard = parseShard(options.shard);
  const loadMs = Math.max(2000, budgetMs / 6);
  const all = await Workspace.use({ seed }, (workspace) =>
    findCandidates(scenarios, workspace, { cwd, candidates, only, peers, warn, loadMs }),
  );
  const sets = all.filter(({ scenario }) => claims(shard, scenario.name));
  if (shard && sets.length === 0) warn(idleShardText(shard));
  for (const { scenario } of sets) for (const warning of scenario.warnings) warn(warning);
  return sets.map(sectionOf);
}
