import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { SEQUENCE_USAGE } from '../common.js';
import type { Peer } from './peer.js';
import { NO_BRACKETS } from './shared.js';

interface Denque {
  readonly length: number;
  push(value: Value): number;
  pop(): Value | undefined;
  shift(): Value | undefined;
  unshift(value: Value): number;
  peekAt(index: number): Value | undefined;
  removeOne(index: number): Value | undefined;
  splice(index: number, count: number, value: Value): unknown;
}

function indexIn(items: Denque, value: Value): number {
  for (let i = 0, { length } = items; i < length; i++) if (items.peekAt(i) === value) return i;
  return -1;
}

function removeValue(items: Denque, value: Value): boolean {
  const index = indexIn(items, value);
  if (index >= 0) items.removeOne(index);
  return index >= 0;
}

const operations: Partial<SequenceOperations<Denque>> = {
  push: (items, value) => {
    items.push(value);
    return value;
  },
  pop: (items) => items.pop(),
  shift: (items) => items.shift(),
  unshift: (items, value) => items.unshift(value),
  at: (items, index) => items.peekAt(index),
  setAt: (items, index, value) => items.splice(index, 1, value),
  insertAt: (items, index, value) => items.splice(index, 0, value),
  removeAt: (items, index) => items.removeOne(index),
  includes: (items, value) => indexIn(items, value) >= 0,
  remove: removeValue,
  removeHandle: removeValue,
  iterate: (items, visit) => {
    for (let i = 0, { length } = items; i < length; i++) visit(items.peekAt(i)!);
  },
};

const denque: Peer<new () => Denque> = {
  id: 'denque/Denque',
  kinds: ['sequence'],
  build: (_, Denque) => ({
    create: () => new Denque(),
    operations,
    emulated: ['setAt', 'includes', 'remove', 'removeHandle'],
  }),
  recipe: () => ({
    importLine: "import Denque from 'denque';",
    create: 'new Denque()',
    usage: {
      ...SEQUENCE_USAGE,
      at: '$.peekAt(i)',
      setAt: '$.splice(i, 1, value)',
      insertAt: '$.splice(i, 0, value)',
      removeAt: '$.removeOne(i)',
      includes: undefined,
      iterate: 'for (let i = 0; i < $.length; i++) visit($.peekAt(i))',
    },
    caveats: [NO_BRACKETS],
  }),
};

export const adapters: readonly Peer[] = [denque];
