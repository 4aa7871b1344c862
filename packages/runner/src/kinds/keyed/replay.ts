// Sets and maps each have their own loop: a loop shared by both would test the kind on every operation.
// The cases follow OPERATIONS. They are literals, so that V8 builds a jump table.

import type { KeyType } from '../../base/vocabulary.js';
import type { Replayer } from '../kind.js';
import type { KindName } from '../kinds.js';
import type { MapOperations, SetOperations } from '../operations.js';
import { keyReaderOf, traitsOf } from '../tape/key-types.js';
import type { Key } from '../tape/tape.js';
import { fold, NOTHING, UNVISITED } from '../tape/tape-writer.js';

interface Visitors {
  sum: number;
  readonly inOrder: (key: Key, value?: number) => void;
  readonly inAnyOrder: (key: Key, value?: number) => void;
  readonly digestOf: (key: Key | undefined) => number;
}

/** `hasValues` is false for sets, whose visitors ignore a second argument: `Set.forEach` passes one. */
function visitorsFor(type: KeyType, hasValues: boolean): Visitors {
  const { digest } = traitsOf(type);
  const visitors: Visitors = {
    sum: 0,
    inOrder: (key, value) => {
      visitors.sum = fold(visitors.sum, digest(key) ^ (hasValues ? value! : 0));
    },
    inAnyOrder: (key, value) => {
      visitors.sum = (visitors.sum + (digest(key) ^ (hasValues ? value! : 0)) + 1) | 0;
    },
    digestOf: (key) => (key === undefined || key === null ? NOTHING : digest(key)),
  };
  return visitors;
}

export function setReplayer(operations: object, type: KeyType, kind: KindName): Replayer {
  const ops = operations as SetOperations<unknown, Key>;
  const keyAt = keyReaderOf(type);
  const visitors = visitorsFor(type, false);
  const { inOrder, inAnyOrder, digestOf } = visitors;
  const isMulti = kind === 'multiset';
  const probe = (set: unknown, key: Key, expected: number): number =>
    'has' in operations ? Number(!!ops.has(set, key)) : expected;
  return {
    fillArguments: ({ keys }, row) => [keyAt(keys, row), 0],
    fill(container, { keys }, from, to) {
      for (let row = from; row < to; row++) ops.add(container, keyAt(keys, row));
    },
    replay(container, { codes, b, keys, extraStart, isOrdered, other }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        switch (codes[row]) {
          case 0:
            ops.add(container, keyAt(keys, row));
            break;
          case 1:
            result = ops.has(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 2:
            result = ops.delete(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 3:
            visitors.sum = UNVISITED;
            ops.iterate(container, isOrdered ? inOrder : inAnyOrder);
            result = visitors.sum;
            break;
          case 4:
            result = digestOf(ops.first(container));
            break;
          case 5:
            result = digestOf(ops.last(container));
            break;
          case 6:
            result = digestOf(ops.deleteFirst(container));
            break;
          case 7:
            result = digestOf(ops.floor(container, keyAt(keys, row)));
            break;
          case 8:
            result = digestOf(ops.ceiling(container, keyAt(keys, row)));
            break;
          case 9:
            visitors.sum = UNVISITED;
            ops.range(container, keyAt(keys, row), keyAt(keys, extraStart + b[row]), inOrder);
            result = visitors.sum;
            break;
          case 10:
            if (isMulti) result = ops.count(container, keyAt(keys, row)) ?? NOTHING;
            else result = probe(ops.union(container, other), keyAt(keys, row), b[row]);
            break;
          default:
            result = probe(ops.intersection(container, other), keyAt(keys, row), b[row]);
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}

/** The part of a replayer that fills a container through `set`. */
export function fillingBySet(ops: Pick<MapOperations<unknown, Key>, 'set'>, type: KeyType): Omit<Replayer, 'replay'> {
  const keyAt = keyReaderOf(type);
  return {
    fillArguments: ({ keys, b }, row) => [keyAt(keys, row), b[row]],
    fill(container, { keys, b }, from, to) {
      for (let row = from; row < to; row++) ops.set(container, keyAt(keys, row), b[row]);
    },
  };
}

export function mapReplayer(operations: object, type: KeyType): Replayer {
  const ops = operations as MapOperations<unknown, Key>;
  const keyAt = keyReaderOf(type);
  const visitors = visitorsFor(type, true);
  const { inOrder, inAnyOrder, digestOf } = visitors;
  return {
    ...fillingBySet(ops, type),
    replay(container, { codes, b, keys, extraStart, isOrdered }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        switch (codes[row]) {
          case 0:
            result = ops.get(container, keyAt(keys, row)) ?? NOTHING;
            break;
          case 1:
            ops.set(container, keyAt(keys, row), b[row]);
            break;
          case 2:
            result = ops.has(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 3:
            result = ops.delete(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 4:
            ops.update(container, keyAt(keys, row));
            break;
          case 5:
            visitors.sum = UNVISITED;
            ops.iterate(container, isOrdered ? inOrder : inAnyOrder);
            result = visitors.sum;
            break;
          case 6:
            result = digestOf(ops.first(container));
            break;
          case 7:
            result = digestOf(ops.last(container));
            break;
          case 8:
            result = digestOf(ops.deleteFirst(container));
            break;
          case 9:
            result = digestOf(ops.floor(container, keyAt(keys, row)));
            break;
          case 10:
            result = digestOf(ops.ceiling(container, keyAt(keys, row)));
            break;
          default:
            visitors.sum = UNVISITED;
            ops.range(container, keyAt(keys, row), keyAt(keys, extraStart + b[row]), inOrder);
            result = visitors.sum;
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
