// Shards -> whole documents. Reads nothing.
import { blocksPassing } from './comparison.js';
import type { Environment, Shard } from './parts.js';
import type { AnyDocument } from './schemas.js';

/** Sorts documents by time into sets: the shards of one run together, and any other document alone. Copies are dropped. */
export function shardSets<Item extends { readonly document: AnyDocument }>(items: readonly Item[]): Item[][] {
  const sets: Item[][] = [];
  const open = new Map<string, Item[]>();
  const seen = new Set<string>();
  const timeOf = ({ document }: Item): number => Date.parse(document.createdAt);
  for (const item of items.toSorted((a, b) => timeOf(a) - timeOf(b))) {
    const { type, shard, environment, createdAt } = item.document;
    const names = 'scenarios' in item.document ? item.document.scenarios.map(({ name }) => name) : [];
    const identity = JSON.stringify([type, createdAt, environment, shard?.index, names]);
    if (seen.has(identity)) continue;
    seen.add(identity);
    const seed = 'seed' in item.document ? item.document.seed : null;
    const key = JSON.stringify([
      type,
      environment.commit,
      environment.runtime?.name ?? 'node',
      seed,
      shard?.count,
      shard?.plan,
    ]);
    const set = shard && open.get(key);
    // An index that comes again belongs to a later run of the same commit.
    if (set && !set.some(({ document }) => document.shard?.index === shard.index)) set.push(item);
    else {
      sets.push([item]);
      if (shard) open.set(key, sets[sets.length - 1]);
    }
  }
  // A merged document has the time of its first shard. Where both are there, the run counts once.
  const runOf = ({ type, createdAt, environment }: AnyDocument): string => `${type} ${createdAt} ${environment.commit}`;
  const isPart = ({ shard, missingShards }: AnyDocument): boolean => shard !== undefined || missingShards !== undefined;
  const firsts = sets.map(([{ document }]) => document);
  const whole = new Set(firsts.filter((first) => !isPart(first)).map(runOf));
  const sharded = new Set(firsts.filter(({ shard }) => shard).map(runOf));
  const isCopy = (first: AnyDocument): boolean =>
    isPart(first) && (whole.has(runOf(first)) || (!first.shard && sharded.has(runOf(first))));
  return sets.filter((_, i) => !isCopy(firsts[i]));
}

/** Where shards differ, each one's value is spelled out, so that only the same spread of machines looks alike. */
function jointEnvironment(parts: readonly AnyDocument[]): Environment {
  const joint = { ...parts[0].environment };
  for (const field of ['node', 'v8', 'cpu', 'os', 'arch'] as const) {
    if (parts.some(({ environment }) => environment[field] !== joint[field]))
      joint[field] = parts.map(({ shard, environment }) => `shard ${shard?.index}: ${environment[field]}`).join('; ');
  }
  return { ...joint, dirty: parts.some(({ environment }) => environment.dirty) || joint.dirty };
}

function joined(first: AnyDocument, parts: readonly AnyDocument[], plan: readonly string[]): AnyDocument {
  const alike = <Document>(_: Document): Document[] => parts as Document[];
  switch (first.type) {
    case 'run': {
      const scenarios = alike(first).flatMap(({ scenarios, environment }) =>
        scenarios.map((scenario) => ({ ...scenario, environment })),
      );
      scenarios.sort((a, b) => plan.indexOf(a.name) - plan.indexOf(b.name));
      const portable = alike(first).flatMap((part) => part.portable ?? []);
      return { ...first, scenarios, ...(portable.length > 0 && { portable }) };
    }
    case 'complexity': {
      const subjects = alike(first).flatMap((part) => part.subjects);
      return { ...first, subjects: subjects.sort((a, b) => plan.indexOf(a.id) - plan.indexOf(b.id)) };
    }
    case 'bench': {
      const benchmarks = alike(first).flatMap((part) => part.benchmarks);
      return { ...first, benchmarks: benchmarks.sort((a, b) => plan.indexOf(a.id) - plan.indexOf(b.id)) };
    }
    case 'comparison': {
      const all = alike(first);
      const changes = all.flatMap((part) => part.changes);
      const firstBadCommit = all.find((part) => part.firstBadCommit)?.firstBadCommit;
      const gravest = (['failed', 'passed'] as const).find((one) => all.some(({ outcome }) => outcome === one));
      return {
        ...first,
        outcome:
          gravest === undefined || (gravest === 'passed' && changes.some(blocksPassing)) ? 'nothing-compared' : gravest,
        changes,
        ...(firstBadCommit !== undefined && { firstBadCommit }),
        warnings: [...new Set(all.flatMap(({ warnings }) => warnings))],
      };
    }
    default:
      return first;
  }
}

/** One of `shardSets` as one document. The shards that it lacks are listed in `missingShards`. */
export function mergeShards(set: readonly AnyDocument[]): AnyDocument {
  const { shard, ...first } = set[0];
  if (shard === undefined) return set[0];
  const parts = set.toSorted((a, b) => a.shard!.index - b.shard!.index);
  const missingShards = Array.from({ length: shard.count }, (_, i): Shard => ({ ...shard, index: i + 1 })).filter(
    ({ index }) => !parts.some((part) => part.shard?.index === index),
  );
  return {
    ...joined(first, parts, shard.plan),
    environment: jointEnvironment(parts),
    ...(missingShards.length > 0 && { missingShards }),
  };
}
