// What the adapters of our ordered and hashed containers share.

import type { KindName } from '../../kinds/kinds.js';
import type { MapOperations } from '../../kinds/map/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Usage } from '../adapter.js';
import { MAP_OPERATIONS, MAP_USAGE, type MapLike, SET_OPERATIONS, SET_USAGE, type SetLike } from '../common.js';

export interface OurMap extends MapLike {
  update(key: Key, next: (old: number | undefined) => number): unknown;
}

export interface OurMultiMap extends OurMap {
  add(key: Key, value: number): unknown;
  getAll(key: Key): number[];
  deleteOne(key: Key): boolean;
}

export interface OurSet extends SetLike {
  count(key: Key): number;
  deleteOne(key: Key): boolean;
  union(other: OurSet): OurSet;
  intersection(other: OurSet): OurSet;
}

const increment = (old: number | undefined): number => (old ?? 0) + 1;

const MAP: Partial<MapOperations<OurMap, Key>> = {
  ...MAP_OPERATIONS,
  update: (map, key) => map.update(key, increment),
};

const MULTIMAP: Partial<MapOperations<OurMultiMap, Key>> = { ...MAP, set: (map, key, value) => map.add(key, value) };

const SET: Partial<SetOperations<OurSet, Key>> = {
  ...SET_OPERATIONS,
  count: (set, key) => set.count(key),
  union: (a, b) => a.union(b),
  intersection: (a, b) => a.intersection(b),
};

export function operationsOfKind(kind: KindName): object {
  return kind === 'map' ? MAP : kind === 'multimap' ? MULTIMAP : SET;
}

export function usageOfKind(kind: KindName): Usage {
  const map = { ...MAP_USAGE, update: '$.update(key, (old = 0) => old + 1)' };
  return kind === 'map' ? map : kind === 'multimap' ? { ...map, set: '$.add(key, value)' } : SET_USAGE;
}
