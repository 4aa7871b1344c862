import { describe, expect, test } from 'vitest';
import { BitSet, LruCache, numberKeys } from '../../src/index.js';
import { ALL, filled, put, range, takesAnyKey } from './families.js';

/** As Vue's `reactive` does, it wraps every plain object and array that is read through it, once. */
function deepProxy(target, proxies = new WeakMap()) {
  const wraps = (value) => /Object]|t Array]/.test(Object.prototype.toString.call(value)) && !proxies.has(value);
  const get = (object, key, receiver) => {
    const value = Reflect.get(object, key, receiver);
    return wraps(value) ? deepProxy(value, proxies) : (proxies.get(value) ?? value);
  };
  const proxy = new Proxy(target, { get });
  proxies.set(target, proxy).set(proxy, proxy);
  return proxy;
}

/** Calls every public method that the container has, and lists what came of it. */
function exercise(container) {
  const results = [filled(container, range(3000)).size];
  for (const key of container.keys()) if (key % 5) container.delete(key);
  const calls = [
    ...['get', 'has', 'peek', 'count', 'getAll', 'moveToEnd', 'deleteOne', 'delete'].map((name) => [name, 5]),
    ...['getOrInsert', 'tryInsert'].map((name, i) => [name, i + 1, 7]),
    ...['getOrInsertComputed', 'update'].map((name) => [name, 3, () => 9]),
    ...['first', 'last', 'shift', 'pop', 'shrinkToFit', 'clone', 'toJSON'].map((name) => [name]),
    ...['union', 'intersection', 'difference', 'symmetricDifference', 'isSubsetOf', 'isSupersetOf', 'isDisjointFrom']
      .concat('unionWith', 'symmetricDifferenceWith', 'differenceWith')
      .map((name) => [name, new Set([10, 11])]),
    ['reserve', 5000],
    ['retain', (_, key) => key % 2],
    ['forEach', (value) => results.push(value)],
    ['intersectWith', container],
    ['clear'],
  ];
  for (const [name, ...parameters] of calls) {
    if (typeof container[name] === 'function') results.push(JSON.stringify(container[name](...parameters)));
  }
  return [...results, [...put(container, 1).entries()].join()];
}

describe.each([
  ...ALL,
  ...ALL.filter(takesAnyKey).map(({ name, create }) => ({
    name: `${name} with a hasher`,
    create: () => create(numberKeys),
  })),
  { name: 'BitSet', create: () => new BitSet() },
  { name: 'LruCache with a ttl', create: () => new LruCache(2500, { ttl: 1, now: () => 0 }) },
])('$name', ({ create }) => {
  test.each([
    ['a bare proxy', (container) => new Proxy(container, {})],
    ['a deep proxy', deepProxy],
  ])('does the same through %s', (_, wrap) => {
    expect(exercise(wrap(create()))).toEqual(exercise(create()));
  });
});
