import type { KeyType, ValueType } from '../../base/vocabulary.js';
import type { CandidateContext } from '../../kinds/operations.js';
import { type Purpose, VALUE_KEYS } from '../adapter.js';
import { expiring, expiringRecipe } from '../caches.js';
import type { Peer } from './peer.js';
import { cacheOf, cacheRecipe, KEYS_AS_TEXT, type PeerCache, WHOLE_CAPACITY } from './shared.js';

type Column = ArrayConstructor | Int32ArrayConstructor | Float64ArrayConstructor;
type CacheClass = new (Keys: Column, Values: Column, capacity: number) => PeerCache;

function columnOf(type: KeyType | ValueType): Column {
  return type === 'int' || type === 'dense-int' ? Int32Array : type === 'float' ? Float64Array : Array;
}

/** Numbers go into typed arrays. A value that expires is an object. */
function columnsOf({ keys, values = 'int', expires }: Purpose): [Column, Column] {
  return [columnOf(keys), expires ? Array : columnOf(values)];
}

function cache(name: string, file: string): Peer<CacheClass> {
  const [keysAreText, deletes] = [name.startsWith('LRUCache'), name.endsWith('WithDelete')];
  const importLine = `import { ${name} } from 'mnemonist';`;
  return {
    id: `mnemonist/${name}`,
    entry: `mnemonist/${file}`,
    kinds: ['cache'],
    keys: keysAreText ? VALUE_KEYS : undefined,
    ...(deletes && {
      expires: true,
      yieldsId: true,
      racesIn: ({ expires, operations }) => expires || operations.includes('delete'),
    }),
    build: (purpose, Class) => {
      const [Keys, Values] = columnsOf(purpose);
      const create = ({ capacity }: CandidateContext): PeerCache => new Class(Keys, Values, capacity);
      return deletes && purpose.expires ? expiring(create, purpose) : cacheOf(create, purpose, deletes);
    },
    recipe: (purpose) => {
      const columns = columnsOf(purpose);
      const create = `new ${name}(${columns[0].name}, ${columns[1].name}, capacity)`;
      const caveats = [
        ...(keysAreText ? [KEYS_AS_TEXT] : []),
        ...(columns.some((Column) => Column !== Array) ? ['What goes into its typed arrays must fit them.'] : []),
      ];
      return deletes && purpose.expires
        ? expiringRecipe([], { importLine, create, usage: {}, caveats: [WHOLE_CAPACITY, ...caveats] }, purpose)
        : cacheRecipe(importLine, create, purpose, caveats);
    },
  };
}

export const adapters: readonly Peer[] = [
  cache('LRUCache', 'lru-cache'),
  cache('LRUMap', 'lru-map'),
  cache('LRUCacheWithDelete', 'lru-cache-with-delete'),
  cache('LRUMapWithDelete', 'lru-map-with-delete'),
];
