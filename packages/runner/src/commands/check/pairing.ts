// Pairs what the work tree's modules export with its earlier self.
import { existsSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import type { Described } from '../../engine/describe.js';
import { type Side, statusFindings, unmeasured } from '../../questions/comparison/sides.js';
import type { Finding, Topic } from '../../questions/comparison/verdict.js';
import type { Revision } from '../../system/revision.js';

/** One side's candidate or subject. */
export interface Version<T> {
  readonly id: string;
  /** The module that it comes from, by its path in the work tree. */
  readonly module: string;
  /** What is known without measuring. A module that does not load has one version, which has `failed`. */
  readonly side: Side;
  readonly item: T;
}

export interface Versions<T> {
  readonly topic: Topic;
  readonly base: T;
  readonly head: T;
}

/**
 * What a module exports in the revision, or the side that stands in for all of it. `isNew` says that the revision has the
 * work tree's copy and none of its own, so that what the module needs may be new too.
 */
export async function describeBase<T>(
  revision: Revision,
  module: string,
  isNew: boolean,
  describe: (file: string) => Promise<Described<T[]>>,
): Promise<T[] | Side> {
  const file = revision.counterpartOf(module);
  if (file === null)
    return unmeasured('late', 'its module lies outside the repository, so there is no other version of it');
  if (!existsSync(file))
    return unmeasured('late', `its module is not in ${revision.label}; if a build makes it, add --prepare`);
  const described = await describe(file).catch((error: unknown) => {
    if (error instanceof InputError) return { failure: error.message };
    throw error;
  });
  if ('exported' in described) return described.exported;
  const problem = revision.shorten(described.failure).replace(/\.$/, '');
  if (isNew) return unmeasured('excluded', `its module is new, and does not load in ${revision.label}: ${problem}`);
  return unmeasured('late', `${problem}. If it needs a build or other packages, add --prepare`);
}

/** Pairs by id. What cannot be measured on both sides gets its finding at once. `standIns` are by module. */
export function pairVersions<T>(
  base: readonly Version<T>[],
  head: readonly Version<T>[],
  standIns: ReadonlyMap<string, Side>,
  topicOf: (id: string) => Topic,
): { pairs: Versions<T>[]; findings: Finding[] } {
  const pairs: Versions<T>[] = [];
  const findings: Finding[] = [];
  const unpaired = new Set(base);
  for (const now of head) {
    // A module that does not load has no ids, so those that it used to have stand for it.
    const twins = base.filter(({ id, module }) =>
      now.side.status === 'failed' ? module === now.module : id === now.id,
    );
    if (twins.length === 0)
      findings.push(...(statusFindings(topicOf(now.id), standIns.get(now.module), now.side) ?? []));
    for (const twin of now.side.status === 'failed' ? twins : twins.slice(0, 1)) {
      unpaired.delete(twin);
      const topic = topicOf(twin.id);
      const status = statusFindings(topic, twin.side, now.side);
      if (status === null) pairs.push({ topic, base: twin.item, head: now.item });
      else findings.push(...status);
    }
  }
  for (const { id, side } of unpaired) findings.push(...(statusFindings(topicOf(id), side, undefined) ?? []));
  return { pairs, findings };
}
