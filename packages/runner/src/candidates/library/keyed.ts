// What the adapters of our ordered and hashed containers share.

import type { KindName } from '../../kinds/kinds.js';
import type { MapOperations } from '../../kinds/map/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, needsOrder, type Purpose, type Usage } from '../adapter.js';
import {
  increment,
  MAP_OPERATIONS,
  type MapLike,
  mapUsage,
  SET_OPERATIONS,
  SET_USAGE,
  type SetLike,
  updateUsage,
} from '../common.js';

export interface OurMap extends MapLike {
  update(key: Key, next: (old: Value | undefined) => Value): unknown;
}

export interface OurMultiMap extends OurMap {
  add(key: Key, value: Value): unknown;
  getAll(key: Key): Value[];
  deleteOne(key: Key): boolean;
}

export interface OurSet extends SetLike {
  count(key: Key): number;
  deleteOne(key: Key): boolean;
  union(other: OurSet): OurSet;
  intersection(other: OurSet): OurSet;
}

const MAP: Partial<MapOperations<OurMap, Key>> = {
  ...MAP_OPERATIONS,
  update: (map, key, next = increment) => map.update(key, next),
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

export function usageOf(purpose: Purpose): Usage {
  const map = { ...mapUsage(purpose), update: updateUsage(purpose) };
  return purpose.kind === 'map' ? map : purpose.kind === 'multimap' ? { ...map, set: '$.add(key, value)' } : SET_USAGE;
}

export type Hashing = 'stringKeys';

/** The name of the hasher that a hashed container is given. */
export function hasherOf({ keys }: Purpose, hashing?: Hashing): Hashing | 'tupleKeys' | undefined {
  return hashing ?? (keys === 'pair' ? 'tupleKeys' : undefined);
}

/** A container that hashes strings itself. That can only pay where the engine has not hashed them before. */
export function withStringKeys<Module>(make: (hashing: Hashing) => Adapter<Module>): Adapter<Module> {
  const adapter = make('stringKeys');
  const racesIn = (purpose: Purpose): boolean => purpose.freshKeys === true && !needsOrder(purpose);
  return { ...adapter, id: `${adapter.id}:stringKeys`, keys: ['string'], yieldsId: true, racesIn };
}
