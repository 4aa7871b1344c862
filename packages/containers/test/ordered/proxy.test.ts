import { describe, expect, it } from 'vitest';
import { IntervalMap } from '../../src/ordered/index.js';
import { checkInvariants, classes, upTo } from './support.js';

/** Wraps whatever is read through it too, as the proxies of reactive frameworks do. */
function deepProxy(target, proxies = new WeakMap()) {
  if (typeof target !== 'object' || target === null) return target;
  const get = (object, name, receiver) => deepProxy(Reflect.get(object, name, receiver), proxies);
  if (!proxies.has(target)) proxies.set(target, new Proxy(target, { get }));
  return proxies.get(target);
}

const intervals = { name: 'IntervalMap', make: (keys) => new IntervalMap(keys.map((key) => [key, key + 2, key])) };

const ARGUMENTS = {
  forEach: [() => {}],
  forEachInRange: [1, 4, () => {}],
  retain: [(value) => value % 2],
  update: [3, () => 9],
  getOrInsertComputed: [2.5, () => 9],
  delete: [3, 5],
  overlapping: [1, 4],
  range: [1, 4],
  deleteRange: [1, 4],
};

function methodsOf(container) {
  const names = new Set();
  for (let type = Object.getPrototypeOf(container); type !== Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const name of Object.getOwnPropertyNames(type)) if (typeof container[name] === 'function') names.add(name);
  }
  names.delete('constructor');
  return names;
}

/** What a call gives, as JSON, or `undefined` if it throws a `TypeError`. */
function outcome(container, name, parameters) {
  try {
    const result = container[name](...parameters);
    if (result === container) return 'itself';
    return JSON.stringify([result?.[Symbol.iterator] ? [...result] : result]);
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError);
    return undefined;
  }
}

describe.each([...classes, intervals])('$name behind a proxy', ({ make }) => {
  const INTERNAL =
    /^(drop|release|ownedValues|fillSorted|put|overwrite|emptyLike|load|combine|finds|size|shares|merges|inOrder|search)/;
  const calls = [...methodsOf(make([]))]
    .filter((name) => !INTERNAL.test(name))
    .flatMap((name) => {
      if (/^(union|inter|differ|symm|is[A-Z])/.test(name)) return [[name, [new Set([1, 500])]]];
      return (
        name in ARGUMENTS
          ? [ARGUMENTS[name]]
          : [
              [3, 4, 5],
              [500, 501, 5],
            ]
      ).map((each) => [name, each]);
    });

  it.each([6, 140])('does the same in every method, at %i elements', (size) => {
    for (const [name, parameters] of calls) {
      const [plain, wrapped] = [make(upTo(size)), make(upTo(size))];
      expect(outcome(new Proxy(wrapped, {}), name, parameters), name).toBe(outcome(plain, name, parameters));
      expect(wrapped.toArray(), name).toEqual(plain.toArray());
    }
  });

  it.each([6, 140])('does the same, or throws with nothing changed, if the proxy is deep, at %i elements', (size) => {
    for (const [name, parameters] of calls) {
      const [plain, wrapped] = [make(upTo(size)), make(upTo(size))];
      const result = outcome(deepProxy(wrapped), name, parameters);
      if (result !== undefined) expect(result, name).toBe(outcome(plain, name, parameters));
      expect(wrapped.toArray(), name).toEqual(plain.toArray());
      checkInvariants(wrapped);
    }
  });
});
