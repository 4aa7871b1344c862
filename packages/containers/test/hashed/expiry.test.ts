import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LruCache } from '../../src/index.js';
import { checkInvariants } from './invariants.js';
import { SETTINGS } from './subjects.js';

const [CAPACITY, TTL] = [5, 10];

/** Entries in order of use, each with the time at which it was set. */
class Model {
  entries = new Map();
  time = 0;
  evicted = [];
  disposed = [];

  has(key) {
    if (this.time - this.entries.get(key)?.since >= TTL) this.drop(key);
    return this.entries.has(key);
  }

  peek(key) {
    return this.has(key) ? this.entries.get(key).value : undefined;
  }

  get(key) {
    if (!this.has(key)) return undefined;
    const entry = this.entries.get(key);
    this.entries.delete(key);
    return this.entries.set(key, entry) && entry.value;
  }

  set(key, value) {
    if (this.entries.has(key)) this.drop(key);
    this.entries.set(key, { value, since: this.time });
    if (this.entries.size > CAPACITY) this.evicted.push(this.drop(this.entries.keys().next().value));
    return this;
  }

  getOrInsert(key, value) {
    return this.get(key) ?? this.set(key, value).get(key);
  }

  delete(key) {
    return this.has(key) && this.drop(key) >= 0;
  }

  drop(key) {
    const { value } = this.entries.get(key);
    this.entries.delete(key);
    return this.disposed.push(value) && value;
  }

  toArray() {
    return [...this.entries.keys()].filter((key) => this.has(key)).map((key) => [key, this.peek(key)]);
  }

  get size() {
    return this.toArray().length;
  }

  shrinkToFit() {
    this.toArray();
  }
}

test('a cache with a ttl agrees with a model, in what it holds, evicts and disposes', () => {
  const names = 'set set set get peek has delete getOrInsert toArray size shrinkToFit'.split(' ');
  const steps = fc.tuple(fc.constantFrom(...names), fc.constantFrom(1, 2, 3, 'a', 'b', 'c', 0.5, null), fc.nat(3));
  const agrees = (script, owning) => {
    const model = new Model();
    const [evicted, disposed] = [[], []];
    let cache = new LruCache(CAPACITY, {
      ttl: TTL,
      now: () => model.time,
      onEvict: (value) => evicted.push(value),
      dispose: owning && ((value) => disposed.push(value)),
    });
    for (const [value, [name, key, wait]] of script.entries()) {
      model.time += wait;
      if (!owning && value % 9 === 0) cache = cache.clone();
      const [ours, theirs] = [cache, model].map((each) => (name === 'size' ? each.size : each[name](key, value)));
      if (name !== 'set') assert.deepEqual(ours, theirs);
      checkInvariants(cache);
    }
    cache.clear();
    for (const key of model.entries.keys()) model.drop(key);
    assert.deepEqual(evicted, model.evicted);
    if (owning) assert.deepEqual(disposed.sort(), model.disposed.sort());
  };
  fc.assert(fc.property(fc.array(steps, { maxLength: 150, size: 'max' }), fc.boolean(), agrees), SETTINGS);
});

function timed(options = {}) {
  const clock = { time: 0 };
  return { clock, cache: new LruCache(9, { ttl: TTL, now: () => clock.time, ...options }) };
}

test('the ttl starts when a slow callback has returned', () => {
  const { clock, cache } = timed();
  const slowly = (value) => {
    clock.time += 100;
    return value;
  };
  cache.getOrInsertComputed('a', () => slowly(100));
  cache.update('a', (old) => slowly(old + 200));
  clock.time += TTL - 1;
  expect(cache.get('a')).toBe(300);
});

test('entries that expire during iteration are skipped, and nothing throws', () => {
  const { clock, cache } = timed();
  cache.set('a', 1).set('b', 2);
  clock.time = 5;
  cache.set('c', 3);
  const seen = [];
  for (const [key] of cache) {
    clock.time = TTL;
    seen.push([key, cache.size]);
  }
  expect(seen.flat()).toEqual(['a', 1, 'c', 1]);
});

test('the disposer of an expired value may set its key again', () => {
  const { clock, cache } = timed({ dispose: () => cache.set('a', 'fresh') });
  cache.set('a', 'stale');
  clock.time = TTL;
  expect([cache.getOrInsert('a', 'other'), cache.size]).toEqual(['fresh', 1]);
});

test('the default clock is performance.now, and no timer is started', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const cache = new LruCache(2, { ttl: 1000 }).set('a', 1);
  vi.advanceTimersByTime(999);
  expect([cache.get('a'), vi.getTimerCount()]).toEqual([1, 0]);
  vi.advanceTimersByTime(1);
  expect(cache.get('a')).toBeUndefined();
});

test('a cache names a mistake in its ttl or its clock', () => {
  for (const ttl of [0, -1, Number.NaN, '5s', null]) expect(() => new LruCache(1, { ttl })).toThrow('The ttl option');
  expect(() => new LruCache(1, { ttl: 1, now: 5 })).toThrow('The now option must be a function');
  const { cache } = timed({ now: () => new Date() });
  expect(() => cache.set('a', 1)).toThrow('now must return a number');
  checkInvariants(cache);
  for (const name of ['maxAge', 'stdTTL', 'expiresIn']) expect(() => new LruCache(1, { [name]: 5 })).toThrow('"ttl"');
  expect(() => new LruCache(1, { ttl: 1, clock: Date.now })).toThrow('Did you mean "now"?');
});
