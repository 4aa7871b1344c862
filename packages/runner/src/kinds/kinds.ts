// The list of kinds, and tables derived from it. The build inlines this file's imports, so that a measured process
// loads one module for all the definitions.
import { cache } from './cache/kind.js';
import { intervals } from './intervals/kind.js';
import type { Kind } from './kind.js';
import { map } from './map/kind.js';
import { multimap } from './multimap/kind.js';
import { multiset } from './multiset/kind.js';
import { ownership } from './ownership/kind.js';
import { priorityQueue } from './priority-queue/kind.js';
import { sequence } from './sequence/kind.js';
import { set } from './set/kind.js';

const LIST = [sequence, set, multiset, map, multimap, priorityQueue, cache, ownership, intervals] as const;

// Keeps these imports in the declaration file, where each adds its operations to `OperationsByKind`.
export type { cache, intervals, map, multimap, multiset, ownership, priorityQueue, sequence, set };

type Listed = (typeof LIST)[number];
export type KindName = Listed['name'];
export type OperationName<K extends KindName = KindName> = Extract<Listed, { name: K }>['filling'];

function byKind<Value>(pick: (kind: Kind) => Value): Readonly<Record<KindName, Value>> {
  return Object.fromEntries(LIST.map((kind) => [kind.name, pick(kind)])) as Record<KindName, Value>;
}

export const KINDS = byKind((kind) => kind);
export const KIND_NAMES: KindName[] = LIST.map(({ name }) => name);
export const KEYED_KINDS: readonly KindName[] = KIND_NAMES.filter((name) => KINDS[name].hasKeys);
export const FILLING_OPERATION = byKind(({ filling }) => filling as OperationName);
export const OPERATIONS = byKind(({ operations }) => Object.keys(operations) as readonly OperationName[]);
