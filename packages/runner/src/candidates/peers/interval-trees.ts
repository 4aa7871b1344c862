// Both packages take closed intervals, so what only touches the range at an end is left out afterwards.
import type { IntervalOperations } from '../../kinds/intervals/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { NUMBER_KEYS } from '../adapter.js';
import type { Peer } from './peer.js';

const CLOSED = 'Its intervals include both ends, so a search has to skip those that only touch.';

interface Ends {
  readonly low: number;
  readonly high: number;
}

interface FlattenTree {
  insert(ends: [number, number], value: Value): unknown;
  remove(ends: [number, number], value: Value): unknown;
  search(ends: [number, number], map: (value: Value, ends: Ends) => unknown): unknown;
}

const FLATTEN: IntervalOperations<FlattenTree, number> = {
  add: (tree, from, to, value) => tree.insert([from, to], value),
  delete: (tree, from, to, value) => tree.remove([from, to], value) !== undefined,
  containing: (tree, point, visit) => tree.search([point, point], (value, { high }) => high > point && visit(value)),
  overlapping: (tree, from, to, visit) =>
    tree.search([from, to], (value, { low, high }) => low < to && high > from && visit(value)),
};

export const flatten: Peer<new () => FlattenTree> = {
  id: '@flatten-js/interval-tree/IntervalTree',
  exported: 'IntervalTree',
  kinds: ['intervals'],
  keys: NUMBER_KEYS,
  build: (_, IntervalTree) => ({ create: () => new IntervalTree(), operations: FLATTEN }),
  recipe: () => ({
    importLine: "import { IntervalTree } from '@flatten-js/interval-tree';",
    create: 'new IntervalTree()',
    usage: {
      add: '$.insert([from, to], value)',
      delete: '$.remove([from, to], value)',
      containing: '$.search([point, point], (value, { high }) => high > point && visit(value))',
      overlapping: '$.search([from, to], (value, { low, high }) => low < to && high > from && visit(value))',
    },
    caveats: [CLOSED],
  }),
};

interface Held extends Ends {
  readonly value: Value;
}

interface NodeTree {
  insert(interval: Held): boolean;
  remove(interval: Held): boolean;
  search(low: number, high: number): Held[];
}

const NODE: IntervalOperations<NodeTree, number> = {
  add: (tree, low, high, value) => tree.insert({ low, high, value }),
  delete: (tree, low, high, value) => tree.remove({ low, high, value }),
  containing: (tree, point, visit) => {
    for (const { high, value } of tree.search(point, point)) if (high > point) visit(value);
  },
  overlapping: (tree, from, to, visit) => {
    for (const { low, high, value } of tree.search(from, to)) if (low < to && high > from) visit(value);
  },
};

export const node: Peer<new () => NodeTree> = {
  id: 'node-interval-tree/IntervalTree',
  exported: 'IntervalTree',
  kinds: ['intervals'],
  keys: NUMBER_KEYS,
  build: (_, IntervalTree) => ({ create: () => new IntervalTree(), operations: NODE }),
  recipe: () => ({
    importLine: "import { IntervalTree } from 'node-interval-tree';",
    create: 'new IntervalTree()',
    usage: {
      add: '$.insert({ low: from, high: to, value })',
      delete: '$.remove({ low: from, high: to, value })',
      containing: 'for (const { high, value } of $.search(point, point)) if (high > point) visit(value)',
      overlapping: 'for (const { low, high, value } of $.search(from, to)) if (low < to && high > from) visit(value)',
    },
    caveats: [CLOSED],
  }),
};
