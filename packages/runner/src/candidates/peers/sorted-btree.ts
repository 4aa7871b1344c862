import type { MapOperations } from '../../kinds/map/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import { VALUE_KEYS } from '../adapter.js';
import { MAP_OPERATIONS, type MapLike, mapUsage } from '../common.js';
import type { Peer } from './peer.js';
import { comparatorText, KEY_ORDER } from './shared.js';

type Pair = [Key, Value];

interface Tree extends MapLike {
  readonly _compare: (a: Key, b: Key) => number;
  set(key: Key, value: Value | undefined): boolean;
  minKey(): Key | undefined;
  maxKey(): Key | undefined;
  getPairOrNextLower(key: Key, reused: Pair): Pair | undefined;
  getPairOrNextHigher(key: Key, reused: Pair): Pair | undefined;
  forEachPair(visit: (key: Key, value: Value) => void): unknown;
  forRange(from: Key, to: Key, includesTo: boolean, visit: (key: Key, value: Value) => void): unknown;
  clone(): Tree;
  /** These two are BTreeEx's alone. */
  union(other: Tree, combine: () => number): Tree;
  intersect(other: Tree, combine: () => number): Tree;
}

type TreeClass = new (entries: undefined, compare: Tree['_compare']) => Tree;

const reused: Pair = [0, 0];

const STOP = { break: true };

const MAP: Partial<MapOperations<Tree, Key>> = {
  ...MAP_OPERATIONS,
  first: (tree) => tree.minKey(),
  last: (tree) => tree.maxKey(),
  deleteFirst: (tree) => {
    const key = tree.minKey();
    if (key !== undefined) tree.delete(key);
    return key;
  },
  floor: (tree, key) => tree.getPairOrNextLower(key, reused)?.[0],
  ceiling: (tree, key) => tree.getPairOrNextHigher(key, reused)?.[0],
  iterate: (tree, visit) => tree.forEachPair(visit),
  range: (tree, from, to, visit) => tree.forRange(from, to, false, visit),
  prefix: (tree, text, visit) =>
    tree.forRange(text, tree.maxKey() ?? text, true, (key, value) =>
      (key as string).startsWith(text) ? visit(key, value) : STOP,
    ),
};

// A tree whose values are all undefined stores none, which is its documented way to be a set.
function setOperations(BTree: TreeClass): Partial<SetOperations<Tree, Key>> {
  return {
    ...(MAP as object),
    add: (tree, key) => tree.set(key, undefined),
    iterate: (tree, visit) => tree.forEachPair((key) => void visit(key)),
    range: (tree, from, to, visit) => tree.forRange(from, to, false, (key) => void visit(key)),
    union: (tree, other) => {
      const result = tree.clone();
      other.forEachPair((key) => void result.set(key, undefined));
      return result;
    },
    intersection: (tree, other) => {
      const result = new BTree(undefined, tree._compare);
      other.forEachPair((key) => void (tree.has(key) && result.set(key, undefined)));
      return result;
    },
  };
}

const bTree: Peer<TreeClass> = {
  id: 'sorted-btree/BTree',
  kinds: ['map', 'set'],
  keys: VALUE_KEYS,
  guarantees: ['sorted'],
  // A comparator for one key type is faster than its default one, which orders every type.
  build: ({ kind }, BTree) => ({
    create: ({ compare }) => new BTree(undefined, compare),
    operations: kind === 'map' ? MAP : setOperations(BTree),
    emulated: ['union', 'intersection'],
  }),
  recipe: (purpose) => ({
    importLine: "import btree from 'sorted-btree';\nconst BTree = btree.default ?? btree;",
    create: `new BTree(undefined, ${comparatorText(purpose.keys)})`,
    usage: {
      ...mapUsage(purpose),
      add: '$.set(key, undefined)',
      first: '$.minKey()',
      last: '$.maxKey()',
      deleteFirst: '$.delete($.minKey())',
      floor: '$.getPairOrNextLower(key)',
      ceiling: '$.getPairOrNextHigher(key)',
      prefix:
        '$.forRange(text, $.maxKey() ?? text, true, (key, value) => (key.startsWith(text) ? visit(key, value) : { break: true }))',
      iterate: '$.forEachPair(visit)',
      range: '$.forRange(from, to, false, visit)',
    },
    caveats: [KEY_ORDER],
  }),
};

const keep = (): number => 1;

// Its set algebra drops a key whose combined value is undefined, so these keys carry a 1.
const bTreeEx: Peer<TreeClass> = {
  ...bTree,
  id: 'sorted-btree/BTreeEx',
  entry: 'sorted-btree/extended',
  kinds: ['set'],
  build: (_, BTreeEx) => ({
    create: ({ compare }) => new BTreeEx(undefined, compare),
    operations: {
      ...setOperations(BTreeEx),
      add: (tree, key) => tree.set(key, 1),
      union: (tree, other) => tree.union(other, keep),
      intersection: (tree, other) => tree.intersect(other, keep),
    } satisfies Partial<SetOperations<Tree, Key>>,
  }),
  recipe: (purpose) => ({
    importLine: "import extended from 'sorted-btree/extended/index.js';\nconst BTreeEx = extended.default ?? extended;",
    create: `new BTreeEx(undefined, ${comparatorText(purpose.keys)})`,
    usage: {
      ...bTree.recipe(purpose).usage,
      add: '$.set(key, 1)',
      union: '$.union(other, () => 1)',
      intersection: '$.intersect(other, () => 1)',
    },
    caveats: [KEY_ORDER],
  }),
};

export const adapters: readonly Peer[] = [bTree, bTreeEx];
