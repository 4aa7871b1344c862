import { ok, deepStrictEqual as same } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as exported from '../../src/index.js';
import { build, CONTAINERS, HANDLES } from './roster.js';

const library = { ...exported };
const upTo = (length) => Array.from({ length }, (_, index) => index);

/** As a reactive store does: an object that is read comes wrapped, always alike, and one that is written is unwrapped. */
function deepProxy(root) {
  const proxies = new WeakMap();
  const targets = new WeakMap();
  const handler = {
    get: (target, key, receiver) => wrap(Reflect.get(target, key, receiver)),
    set: (target, key, value, receiver) => Reflect.set(target, key, targets.get(value) ?? value, receiver),
  };
  function wrap(value) {
    const isBuiltin =
      ArrayBuffer.isView(value) || [Map, Set, WeakMap, ArrayBuffer].some((type) => value instanceof type);
    if (typeof value !== 'object' || value === null || isBuiltin || Object.isFrozen(value) || targets.has(value))
      return value;
    if (!proxies.has(value)) targets.set(proxies.set(value, new Proxy(value, handler)).get(value), value);
    return proxies.get(value);
  }
  return wrap(root);
}

const WRAPPERS = { 'a plain proxy': (target) => new Proxy(target, {}), 'a deep proxy': deepProxy };

function handleOf(name) {
  const log = [];
  const note = () => log.push('ended');
  const shared = () => new library.SharedHandle(7, note);
  const parameters = {
    IntrusiveHandle: () => [new library.RefCounted(note)],
    RefCounted: () => [note],
    SharedHandle: () => [7, note],
    Subscription: () => [[new library.Trackable()], note],
    Trackable: () => [note],
    TrackedRef: () => [new library.Trackable()],
    UniqueHandle: () => [7, note],
    WeakHandle: () => [shared()],
  };
  const subject = new library[name](...(parameters[name]?.() ?? []));
  if (name === 'LeakTracker') subject.dispose();
  return { subject, log };
}

function membersOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype) return [];
  return [...new Set([...Object.getOwnPropertyNames(prototype), ...membersOf(prototype)])];
}

const read = (page) => readFileSync(new URL(`../../../../docs/library/${page}`, import.meta.url), 'utf8');

/** The members that the overview or the class's own page names: no list here can fall behind the classes. */
function documentedMembersOf(name, object) {
  const overview = read('README.md');
  const [, page] = new RegExp(`\\((\\w+\\.md)\\).*\`${name}\``).exec(overview)!;
  const text = overview + read(page);
  return membersOf(object).filter((member) => text.includes(`\`${member}\``) || text.includes(`\`${member}(`));
}

/** Each is tried on every method. One that the method refuses must be refused through the proxy too. */
const ARGUMENTS = [
  () => [],
  () => [1],
  () => [500],
  () => [1, 2],
  () => [500, 501, 502],
  () => [(value) => value % 2],
  () => [(a, b) => b - a],
  () => [1, () => 9],
  () => [new Set([1, 500])],
  (subject) => [subject.keys?.().next().value, 9],
  (subject) => [subject.firstNode ?? subject.handles?.().next().value, 9],
  (subject) => [subject.lastNode],
  (subject) => [subject.firstNode, subject, subject.lastNode],
  (subject) => [subject.firstNode, subject, subject.firstNode],
];

/** What a caller can see of a result. */
function seen(value, depth = 0) {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 'function' : value;
  if (Symbol.iterator in value) return depth < 2 ? Array.from(value, (each) => seen(each, depth + 1)) : 'iterable';
  return ['key', 'value', 'alive', 'expired', 'disposed', 'useCount', 'refCount'].map(
    (field) => depth < 2 && seen(value[field], depth + 1),
  );
}

function attempt(make, member, parametersOf, wrap) {
  const { subject, log } = make();
  const state = () => [seen(subject), subject.size ?? subject.length, ...log];
  const before = state();
  try {
    // The nodes and handles among the arguments come from the unwrapped object.
    const parameters = parametersOf(subject);
    const wrapped = wrap(subject);
    const found = wrapped[member];
    const result = typeof found === 'function' ? found.apply(wrapped, parameters) : found;
    // Reading a container that a method gave back would be another call through the proxy.
    return { result: seen(result === wrapped ? subject : result), state: state() };
  } catch (error) {
    return { error, before, state: state() };
  }
}

describe.each(Object.entries(WRAPPERS))('through %s', (_, wrap) => {
  it.each([...CONTAINERS, ...HANDLES])('every method of %s works, or throws a TypeError', (name) => {
    const makers = HANDLES.includes(name)
      ? [() => handleOf(name)]
      : [4, 40].map((size) => () => ({ subject: build(library, name, upTo(size)), log: [] }));
    const members = documentedMembersOf(name, makers[0]().subject);
    expect(members).not.toEqual([]);
    for (const make of makers) {
      for (const member of members) {
        for (const parametersOf of ARGUMENTS) {
          const plain = attempt(make, member, parametersOf, (subject) => subject);
          const proxied = attempt(make, member, parametersOf, wrap);
          const call = `${member} with ${parametersOf}`;
          if (plain.error) ok(proxied.error, call);
          else if (!proxied.error) same([call, proxied], [call, plain]);
          else {
            same([call, proxied.error.name], [call, 'TypeError']);
            same([call, proxied.state], [call, proxied.before]);
          }
        }
      }
    }
  });

  it.each(['LinkedList', 'ForwardList'])('a %s knows its nodes, whichever way they came', (name) => {
    const list = new library[name]([1, 2]);
    const wrapped = wrap(list);
    const nodes = [list.firstNode, wrapped.lastNode, wrapped.pushNode(3), list.pushNode(4)];
    for (const node of nodes) expect([list.hasNode(node), wrapped.hasNode(node)]).toEqual([true, true]);
    expect(wrapped.hasNode(list.clone().firstNode)).toBe(false);
    expect([wrapped.retain((value) => value !== 2), list.retain((value) => value !== 3), [...list]]).toEqual([
      1,
      1,
      [1, 4],
    ]);
  });

  it('a LeakTracker sees a handle disposed, and stops when it is disposed itself', () => {
    const tracker = new library.LeakTracker();
    wrap(new library.UniqueHandle(1)).dispose();
    wrap(tracker).dispose();
    new library.UniqueHandle(2).get();
    expect(tracker.leaks()).toEqual([]);
  });
});
