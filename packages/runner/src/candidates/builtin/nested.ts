// One Map for the first part of a pair, which holds a Map or a Set for the second.
import type { MapOperations } from '../../kinds/map/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter } from '../adapter.js';
import { increment, nextText } from '../common.js';
import { type Scannable, withOrderByScan } from '../emulations.js';
import { NestedMap, NestedSet } from '../hand-written/nested.js';
import { handWritten } from '../hand-written/source.js';

type Pair = readonly [number, number];
type Nested = NestedMap<Value> & Pick<NestedSet, 'add'>;

const operations = {
  get: (map, key) => map.get(key[0], key[1]),
  set: (map, key, value) => map.set(key[0], key[1], value),
  update: (map, key, next = increment) => map.set(key[0], key[1], next(map.get(key[0], key[1]))),
  add: (set, key) => set.add(key[0], key[1]),
  has: (nested, key) => nested.has(key[0], key[1]),
  delete: (nested, key) => nested.delete(key[0], key[1]),
  iterate: (nested, visit) => nested.iterate((x, y, value) => visit([x, y], value)),
} satisfies Partial<MapOperations<Nested, Pair> & Pick<SetOperations<Nested, Pair>, 'add'>>;

const scan: Scannable<Nested> = {
  keys: (nested) => {
    const keys: Key[] = [];
    nested.iterate((x, y) => keys.push([x, y]));
    return keys;
  },
  visitKey: (nested, key: Pair, visit) => visit(key, nested instanceof NestedMap ? operations.get(nested, key)! : 0),
  deleteOne: operations.delete,
};

const nested: Adapter = {
  id: 'Map:nested',
  kinds: ['map', 'set'],
  keys: ['pair'],
  yieldsId: true,
  racesIn: () => true,
  build: (purpose) => {
    const Class = purpose.kind === 'map' ? NestedMap : NestedSet;
    return withOrderByScan({ create: () => new Class() as Nested, operations }, scan, purpose);
  },
  recipe: (purpose) => {
    const Class = purpose.kind === 'map' ? NestedMap : NestedSet;
    return handWritten([Class], {
      create: `new ${Class.name}()`,
      usage: {
        get: '$.get(x, y)',
        set: '$.set(x, y, value)',
        update: `$.set(x, y, ${nextText(purpose, '$.get(x, y)')})`,
        add: '$.add(x, y)',
        has: '$.has(x, y)',
        delete: '$.delete(x, y)',
        iterate: '$.iterate(visit)',
      },
      caveats: ['It iterates grouped by the first part of the pair, and does not know its size.'],
    });
  },
};

export const adapters: readonly Adapter[] = [nested];
