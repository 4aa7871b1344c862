import assert from 'node:assert/strict';
import { BTree } from '../../src/ordered/b-tree.js';
import { loadUnsorted } from '../../src/ordered/bulk.js';
import {
  FlatMap,
  FlatSet,
  OrderedMap,
  OrderedMultiMap,
  OrderedMultiSet,
  OrderedSet,
  RedBlackMap,
  RedBlackSet,
} from '../../src/ordered/index.js';

/** The class with nodes so small that a few dozen keys make a tall tree. */
function withFanOut(Class, fanOut) {
  return class extends Class {
    constructor(elements, options) {
      super(undefined, options);
      this.store.fanOut = fanOut;
      if (elements) loadUnsorted(this.store, elements);
    }
  };
}

function family(isMap, multi, Tree, ...others) {
  return [
    ...[Tree, ...others].map((Class) => ({ name: Class.name, Class, real: true })),
    ...[4, 5, 12].map((n) => ({ name: `${Tree.name} at fan-out ${n}`, Class: withFanOut(Tree, n), real: false })),
  ].map((subject) => ({
    ...subject,
    isMap,
    multi,
    /** What the container gives for an entry. */
    element: (key, value = key) => (isMap ? [key, value] : key),
    make: (keys, options) => new subject.Class(isMap ? keys.map((key) => [key, key]) : keys, options),
    put: (container, key, value = key) => (isMap && !multi ? container.set(key, value) : container.add(key, value)),
  }));
}

export const maps = family(true, false, OrderedMap, FlatMap, RedBlackMap);
export const sets = family(false, false, OrderedSet, FlatSet, RedBlackSet);
export const multiMaps = family(true, true, OrderedMultiMap);
export const multiSets = family(false, true, OrderedMultiSet);
export const subjects = [...maps, ...sets, ...multiMaps, ...multiSets];
export const classes = subjects.filter((subject) => subject.real);

export const upTo = (n) => Array.from({ length: n }, (_, i) => i);

/** 0 to n - 1 in a scattered order. 7919 is prime. */
export const scattered = (n) => upTo(n).map((i) => (i * 7919) % n);

function checkBTree(tree, node, level, entries) {
  const length = node.keys.length;
  const least = node === tree.root ? (level > 0 ? 2 : 1) : Math.max(2, tree.fanOut >> 2);
  assert.ok(length >= least && length < tree.fanOut, 'a node is neither sparse nor full');
  assert.equal(node.items?.length, level > 0 || tree.hasValues ? length : undefined);
  assert.equal(node.stamps?.length, level === 0 && tree.multi ? length : undefined);
  const before = entries.length;
  for (let i = 0; i < length; i++) {
    if (level === 0) {
      entries.push({ key: node.keys[i], stamp: node.stamps?.[i] });
    } else {
      assert.ok(node.items[i].parent === node, 'a child knows its parent');
      checkBTree(tree, node.items[i], level - 1, entries);
      assert.ok(Object.is(node.keys[i], entries.at(-1).key), 'a branch holds the last key of each child');
    }
  }
  assert.equal(node.size, entries.length - before);
}

/** Returns the number of black nodes on each path down. */
function checkRedBlack(node, parent, entries) {
  if (node === undefined) return 0;
  assert.ok(node.parent === parent, 'a child knows its parent');
  assert.ok(!node.red || parent?.red === false, 'a red node has a black parent');
  const before = entries.length;
  const blacks = checkRedBlack(node.left, node, entries);
  entries.push({ key: node.key });
  assert.equal(checkRedBlack(node.right, node, entries), blacks);
  assert.equal(node.size, entries.length - before);
  return blacks + (node.red ? 0 : 1);
}

/** Checks all that must hold whatever `compare` does, and returns the entries. */
export function checkShape({ store }) {
  const entries = [];
  assert.ok(store.root?.parent === undefined, 'the root has no parent');
  if (!(store instanceof BTree)) checkRedBlack(store.root, undefined, entries);
  else if (store.root !== undefined) checkBTree(store, store.root, store.height, entries);
  assert.equal(store.size, entries.length);
  return entries;
}

export function checkInvariants(container) {
  const { store } = container;
  const entries = checkShape(container);
  for (let i = 1; i < entries.length; i++) {
    const order = store.compareKeys(entries[i - 1].key, entries[i].key);
    assert.ok(order < 0 || (order === 0 && entries[i - 1].stamp < entries[i].stamp), 'keys ascend, oldest first');
  }
}
