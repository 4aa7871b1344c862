// What a programmer writes when a keyed container lacks an operation.

import { traitsOf } from '../kinds/tape/key-types.js';
import type { Key } from '../kinds/tape/tape.js';
import type { Value } from '../kinds/tape/values.js';
import { ORDER_OPERATIONS, type Purpose } from './adapter.js';
import type { Implementation } from './candidate.js';
import { PAIR_AS_TEXT, withPairsAsText } from './encodings.js';

type Visit = (key: Key, value: Value) => void;

/** What the order operations need from a container that keeps no order. */
export interface Scannable<C> {
  keys(container: C): Iterable<Key>;
  /** Visits every entry of one key, oldest first. */
  visitKey(container: C, key: Key, visit: Visit): void;
  deleteOne(container: C, key: Key): unknown;
}

/** Adds the order operations, each by a scan of the keys. A range filters first, and sorts only what is left. */
export function withOrderByScan<C>(base: Implementation<C>, scan: Scannable<C>, purpose: Purpose): Implementation<C> {
  const { compare } = traitsOf(purpose.keys);
  const less: (a: Key, b: Key) => boolean = purpose.keys === 'pair' ? (a, b) => compare(a, b) < 0 : (a, b) => a < b;
  const first = (container: C): Key | undefined => {
    let best: Key | undefined;
    for (const key of scan.keys(container)) if (best === undefined || less(key, best)) best = key;
    return best;
  };
  const visitSorted = (container: C, keys: Key[], visit: Visit): void => {
    for (const key of keys.sort(compare)) scan.visitKey(container, key, visit);
  };
  const operations = {
    ...base.operations,
    first,
    last: (container: C) => {
      let best: Key | undefined;
      for (const key of scan.keys(container)) if (best === undefined || less(best, key)) best = key;
      return best;
    },
    deleteFirst: (container: C) => {
      const key = first(container);
      if (key !== undefined) scan.deleteOne(container, key);
      return key;
    },
    floor: (container: C, limit: Key) => {
      let best: Key | undefined;
      for (const key of scan.keys(container))
        if ((best === undefined || less(best, key)) && !less(limit, key)) best = key;
      return best;
    },
    ceiling: (container: C, limit: Key) => {
      let best: Key | undefined;
      for (const key of scan.keys(container))
        if ((best === undefined || less(key, best)) && !less(key, limit)) best = key;
      return best;
    },
    range: (container: C, from: Key, to: Key, visit: Visit) => {
      const keys: Key[] = [];
      // Both tests always run: a branch on the first alone is a coin toss that the processor cannot predict.
      for (const key of scan.keys(container)) if (+!less(key, from) & +less(key, to)) keys.push(key);
      visitSorted(container, keys, visit);
    },
    prefix: (container: C, text: string, visit: Visit) => {
      const keys: Key[] = [];
      for (const key of scan.keys(container)) if ((key as string).startsWith(text)) keys.push(key);
      visitSorted(container, keys, visit);
    },
    rank: (container: C, limit: Key) => {
      let rank = 0;
      for (const key of scan.keys(container)) rank += +less(key, limit);
      return rank;
    },
    at: (container: C, index: number) => [...scan.keys(container)].sort(compare)[index],
  };
  const emulated = [...(base.emulated ?? []), ...ORDER_OPERATIONS];
  if (!purpose.requires.includes('sorted')) return { ...base, operations, emulated };
  const iterate = (container: C, visit: Visit): void => visitSorted(container, [...scan.keys(container)], visit);
  return { ...base, operations: { ...operations, iterate }, emulated: [...emulated, 'iterate'] };
}

/** Completes a builtin that holds keys by identity and in no order. */
export function completeBuiltin<C>(base: Implementation<C>, scan: Scannable<C>, purpose: Purpose): Implementation<C> {
  if (purpose.keys !== 'pair') return withOrderByScan(base, scan, purpose);
  const { encode, decode } = PAIR_AS_TEXT;
  const scanPairs: Scannable<C> = {
    keys: (container) => Array.from(scan.keys(container), decode),
    visitKey: (container, key, visit) => scan.visitKey(container, encode(key), (_, value) => visit(key, value)),
    deleteOne: (container, key) => scan.deleteOne(container, encode(key)),
  };
  return withOrderByScan(withPairsAsText(base, purpose), scanPairs, purpose);
}
