// A sorted array with binary search.
import type { MapOperations } from '../../kinds/map/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, needsOrder, type Purpose, uses } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { increment, mapUsage, SET_USAGE, updateUsage } from '../common.js';
import { packed } from '../encodings.js';
import { SortedMap, SortedSet } from '../hand-written/sorted-arrays.js';
import { handWritten } from '../hand-written/source.js';

type Sorted = SortedMap<Key, Value> & SortedSet<Key>;

const operations: MapOperations<Sorted, Key> &
  Omit<SetOperations<Sorted, Key>, 'count' | 'iterate' | 'range' | 'prefix'> = {
  get: (map, key) => map.get(key),
  set: (map, key, value) => map.set(key, value),
  update: (map, key, next = increment) => map.update(key, next),
  add: (set, key) => set.add(key),
  union: (set, other) => set.union(other) as Sorted,
  intersection: (set, other) => set.intersection(other) as Sorted,
  has: (sorted, key) => sorted.has(key),
  delete: (sorted, key) => sorted.delete(key),
  iterate: (sorted, visit) => sorted.iterate(visit),
  range: (sorted, from, to, visit) => sorted.range(from, to, visit),
  prefix: (sorted, text, visit) => (sorted as SortedMap<string, Value>).prefix(text, visit),
  first: ({ keys }) => keys[0],
  last: ({ keys }) => keys.at(-1),
  at: ({ keys }, index) => keys[index],
  deleteFirst: (sorted) => sorted.deleteFirst(),
  floor: (sorted, key) => sorted.floor(key),
  ceiling: (sorted, key) => sorted.ceiling(key),
  rank: (sorted, key) => sorted.rank(key),
};

function build({ kind }: Purpose): Implementation<unknown, Key> {
  const create = kind === 'map' ? () => new SortedMap<Key, Value>() : () => new SortedSet<Key>();
  return {
    create,
    load: (keys, values, { compare }) => {
      const order = keys.map((_, index) => index).sort((a, b) => compare(keys[a], keys[b]));
      const container = create();
      for (const index of order) {
        container.keys.push(keys[index]);
        if (container instanceof SortedMap) container.values.push(values[index]);
      }
      return { container };
    },
    operations,
  };
}

const racesIn = (purpose: Purpose): boolean => needsOrder(purpose) || uses('union', 'intersection')(purpose);

const sorted: Adapter = {
  id: 'Array:sorted',
  kinds: ['map', 'set'],
  keys: ['int', 'dense-int', 'float', 'string', 'bigint'],
  guarantees: ['sorted'],
  yieldsId: true,
  racesIn,
  build,
  recipe: (purpose) => {
    const Class = purpose.kind === 'map' ? SortedMap : SortedSet;
    return handWritten([Class], {
      create: `new ${Class.name}()`,
      usage: {
        ...mapUsage(purpose),
        ...SET_USAGE,
        update: updateUsage(purpose),
        iterate: '$.iterate(visit)',
        range: '$.range(from, to, visit)',
        prefix: '$.prefix(text, visit)',
        first: '$.keys[0]',
        last: '$.keys.at(-1)',
        at: '$.keys[i]',
        deleteFirst: '$.deleteFirst()',
        floor: '$.floor(key)',
        ceiling: '$.ceiling(key)',
        rank: '$.rank(key)',
      },
      caveats: ['Inserting and deleting move elements: fill it in ascending order where you can.'],
    });
  },
};

export const adapters: readonly Adapter[] = [sorted, packed(sorted, racesIn)];
