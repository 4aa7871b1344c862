// What every format says about where a document comes from.

import { listed } from '../base/figures.js';
import { type RuntimeInfo, runtimeText } from '../base/runtimes.js';
import type { History } from '../documents/history.js';
import type { DocumentHeader, Environment, Shard } from '../documents/parts.js';
import { runtimeOf, runtimesAmong } from '../documents/runtimes.js';

export function dateText(createdAt: string): string {
  return `${new Date(createdAt).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** The short hash, with a plus when the work tree differed from it. */
export function commitText({ commit, dirty }: Environment): string | null {
  return commit === null ? null : commit.slice(0, 7) + (dirty ? '+' : '');
}

/** `parts` are those of the document, which may have been measured on several runtimes. */
export function machineText(environment: Environment, parts: readonly { runtime?: RuntimeInfo }[] = []): string {
  const { cpu, cores } = environment;
  const runtimes = runtimesAmong(parts);
  const names = (runtimes.length > 0 ? runtimes : [runtimeOf(environment)]).map(runtimeText);
  return `${cpu}, ${cores} ${cores === 1 ? 'core' : 'cores'}, ${listed(names)}`;
}

export function originText(
  { tool, createdAt, environment }: DocumentHeader<string>,
  parts?: readonly { runtime?: RuntimeInfo }[],
): string {
  const { commit, dirty, os, arch } = environment;
  const revision =
    commit === null ? '' : `, at commit ${commit.slice(0, 7)}${dirty ? ' with uncommitted changes' : ''}`;
  return `${tool.name} ${tool.version}, ${dateText(createdAt)}${revision}. ${machineText(environment, parts)}, ${os} ${arch}.`;
}

export function missingShardText({ index, count, plan }: Shard): string {
  const names = plan.filter((_, i) => i % count === index - 1);
  return `Shard ${index}/${count} is missing${names.length > 0 ? `, and with it ${listed(names)}` : ''}.`;
}

/** Why the document is not the whole of what was asked for. */
export function shardWarnings({ shard, missingShards = [] }: DocumentHeader<string>): string[] {
  const part = shard && shard.count > 1 ? [`This is only shard ${shard.index}/${shard.count}.`] : [];
  return [...part, ...missingShards.map(missingShardText)];
}

/** The shards that the runs lack, those of earlier runs with their date. */
export function historyWarnings({ runs }: History): string[] {
  const earlier = runs.slice(0, -1).filter(({ missingShards }) => missingShards);
  return [
    ...(runs[runs.length - 1].missingShards ?? []).map(missingShardText),
    ...earlier
      .slice(-3)
      .map((run) => `In the run of ${dateText(run.createdAt)}: ${run.missingShards!.map(missingShardText).join(' ')}`),
    ...(earlier.length > 3 ? [`Earlier runs that also lack a shard: ${earlier.length - 3}.`] : []),
  ];
}
