import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { SEQUENCE_USAGE } from '../common.js';
import type { Peer } from './peer.js';
import { NO_BRACKETS } from './shared.js';

interface Link {
  value: Value;
  readonly next?: Link;
  readonly prev?: Link;
}

interface List {
  readonly length: number;
  readonly head?: Link;
  readonly tail?: Link;
  push(value: Value): number;
  pop(): Value | undefined;
  shift(): Value | undefined;
  unshift(value: Value): number;
  splice(index: number, count: number, value: Value): unknown;
  removeNode(node: Link): unknown;
  pushNode(node: Link): void;
}

/** Walks from the nearer end. */
function nodeAt(list: List, index: number): Link | undefined {
  const isFront = index < list.length / 2;
  let node = isFront ? list.head : list.tail;
  if (isFront) for (let i = 0; i < index; i++) node = node!.next;
  else for (let i = list.length - 1; i > index; i--) node = node!.prev;
  return node;
}

function nodeOf(list: List, value: Value): Link | undefined {
  let node = list.head;
  while (node !== undefined && node.value !== value) node = node.next;
  return node;
}

const operations: Partial<SequenceOperations<List>> = {
  push: (list, value) => {
    list.push(value);
    return list.tail;
  },
  pop: (list) => list.pop(),
  shift: (list) => list.shift(),
  unshift: (list, value) => list.unshift(value),
  at: (list, index) => nodeAt(list, index)?.value,
  setAt: (list, index, value) => {
    nodeAt(list, index)!.value = value;
  },
  insertAt: (list, index, value) => {
    if (index < list.length - 1) {
      list.splice(index, 0, value);
      return;
    }
    // Asked to insert before the last node, its splice inserts after it.
    const last = index < list.length ? list.tail : undefined;
    list.push(value);
    if (last) list.pushNode(last);
  },
  removeAt: (list, index) => {
    const node = nodeAt(list, index)!;
    list.removeNode(node);
    return node.value;
  },
  includes: (list, value) => nodeOf(list, value) !== undefined,
  remove: (list, value) => {
    const node = nodeOf(list, value);
    if (node) list.removeNode(node);
    return node !== undefined;
  },
  removeHandle: (list, node: Link) => list.removeNode(node),
  iterate: (list, visit) => {
    for (let node = list.head; node !== undefined; node = node.next) visit(node.value);
  },
};

const yallist: Peer<new () => List> = {
  id: 'yallist/Yallist',
  exported: 'Yallist',
  kinds: ['sequence'],
  guarantees: ['stable-handles'],
  build: (_, Yallist) => ({
    create: () => new Yallist(),
    operations,
    emulated: ['setAt', 'removeAt', 'includes', 'remove'],
  }),
  recipe: () => ({
    importLine: "import { Yallist } from 'yallist';",
    create: 'new Yallist()',
    usage: {
      ...SEQUENCE_USAGE,
      push: '$.push(value); const node = $.tail',
      at: 'i < $.length / 2 ? $.get(i) : $.getReverse($.length - 1 - i)',
      insertAt: '$.splice(i, 0, value), which is wrong for i = $.length - 1',
      includes: undefined,
      removeHandle: '$.removeNode(node)',
      iterate: 'for (let node = $.head; node; node = node.next) visit(node.value)',
    },
    caveats: [NO_BRACKETS],
  }),
};

export const adapters: readonly Peer[] = [yallist];
