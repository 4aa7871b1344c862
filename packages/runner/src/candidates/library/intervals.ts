import type * as Library from '#containers/ordered';
import type { IntervalOperations } from '../../kinds/intervals/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, NUMBER_KEYS } from '../adapter.js';

const operations: IntervalOperations<Library.IntervalMap<number, Value>, number> = {
  add: (map, from, to, value) => map.add(from, to, value),
  delete: (map, from, to, value) => map.delete(from, to, value),
  containing: (map, point, visit) => {
    for (const interval of map.containing(point)) visit(interval[2]);
  },
  overlapping: (map, from, to, visit) => {
    for (const interval of map.overlapping(from, to)) visit(interval[2]);
  },
};

const intervalMap: Adapter<typeof Library> = {
  id: 'IntervalMap',
  kinds: ['intervals'],
  keys: NUMBER_KEYS,
  build: (_, { IntervalMap }) => ({ create: () => new IntervalMap(), operations }),
  recipe: () => ({
    imports: ['IntervalMap'],
    create: 'new IntervalMap()',
    usage: {
      add: '$.add(from, to, value)',
      delete: '$.delete(from, to, value)',
      containing: 'for (const interval of $.containing(point)) visit(interval[2])',
      overlapping: 'for (const interval of $.overlapping(from, to)) visit(interval[2])',
    },
  }),
};

export const adapters: readonly Adapter<typeof Library>[] = [intervalMap];
