// What a programmer writes when a keyed container lacks an operation.

import { traitsOf } from '../kinds/tape/key-types.js';
import type { Key } from '../kinds/tape/tape.js';
import type { Purpose } from './adapter.js';
import type { Implementation } from './candidate.js';

type Visit = (key: Key, value: number) => void;

/** What the order operations need from a container that keeps no order. */
export interface Scannable<C> {
  keys(container: C): Iterable<Key>;
  /** Visits every entry of one key, oldest first. */
  visitKey(container: C, key: Key, visit: Visit): void;
  deleteOne(container: C, key: Key): unknown;
}

export const ORDER_OPERATIONS: readonly string[] = ['first', 'last', 'deleteFirst', 'floor', 'ceiling', 'range'];

/** Adds the order operations, each as one scan of the keys. A range filters first, and sorts only what is left. */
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
  };
  const emulated = [...(base.emulated ?? []), ...ORDER_OPERATIONS];
  if (!purpose.requires.includes('sorted')) return { ...base, operations, emulated };
  const iterate = (container: C, visit: Visit): void => visitSorted(container, [...scan.keys(container)], visit);
  return { ...base, operations: { ...operations, iterate }, emulated: [...emulated, 'iterate'] };
}

export function pairToText(pair: Key): string {
  const xy = pair as readonly number[];
  return `${xy[0]},${xy[1]}`;
}

export function pairFromText(text: Key): Key {
  const comma = (text as string).indexOf(',');
  return [Number((text as string).slice(0, comma)), Number((text as string).slice(comma + 1))];
}

export const PAIR_AS_TEXT = 'A pair has to be joined into a string, such as "3,-4", for each look-up.';

export const KEY_FIRST: readonly string[] = ['get', 'set', 'add', 'has', 'delete', 'update', 'count', 'getOrSet'];

type KeyedOperation = (container: unknown, key: Key, value?: number) => unknown;

/** For a container that compares keys by identity: a pair goes in as a template string. */
export function withPairsAsText<C>(base: Implementation<C>): Implementation<C> {
  const inner = base.operations as Record<string, KeyedOperation> & { iterate?(container: C, visit: Visit): void };
  const operations: Record<string, unknown> = { ...inner };
  const wrapped = KEY_FIRST.filter((name) => name in inner);
  // Spelled out, because closures made from one function would share its type feedback and not be inlined.
  const wrappers: Record<string, KeyedOperation> = {
    get: (container, key) => inner.get(container, pairToText(key)),
    set: (container, key, value) => inner.set(container, pairToText(key), value),
    add: (container, key) => inner.add(container, pairToText(key)),
    has: (container, key) => inner.has(container, pairToText(key)),
    delete: (container, key) => inner.delete(container, pairToText(key)),
    update: (container, key) => inner.update(container, pairToText(key)),
    count: (container, key) => inner.count(container, pairToText(key)),
    getOrSet: (container, key, value) => inner.getOrSet(container, pairToText(key), value),
  };
  for (const name of wrapped) operations[name] = wrappers[name];
  if (inner.iterate) {
    operations.iterate = (container: C, visit: Visit) =>
      inner.iterate?.(container, (key, value) => visit(pairFromText(key), value));
  }
  const load: Implementation<C>['load'] =
    base.load && ((keys, values, context) => base.load!((keys as Key[]).map(pairToText), values, context));
  return { ...base, load, operations, emulated: [...(base.emulated ?? []), ...wrapped] };
}

/** Completes a builtin that holds keys by identity and in no order. */
export function completeBuiltin<C>(base: Implementation<C>, scan: Scannable<C>, purpose: Purpose): Implementation<C> {
  if (purpose.keys !== 'pair') return withOrderByScan(base, scan, purpose);
  const scanPairs: Scannable<C> = {
    keys: (container) => Array.from(scan.keys(container), pairFromText),
    visitKey: (container, key, visit) => scan.visitKey(container, pairToText(key), (_, value) => visit(key, value)),
    deleteOne: (container, key) => scan.deleteOne(container, pairToText(key)),
  };
  return withOrderByScan(withPairsAsText(base), scanPairs, purpose);
}
