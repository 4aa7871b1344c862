import type { MapOperations } from '../../kinds/map/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { uses } from '../adapter.js';
import { increment, MAP_OPERATIONS, type MapLike, mapUsage, SET_USAGE, updateUsage } from '../common.js';
import type { Peer } from './peer.js';

interface Trie {
  add(key: string): unknown;
  has(key: string): boolean;
  delete(key: string): boolean;
  find(text: string): string[];
}

interface TrieMap extends MapLike {
  update(key: string, next: (old: Value | undefined) => Value): unknown;
  find(text: string): [string, Value][];
}

const SET: Partial<SetOperations<Trie, string>> = {
  add: (trie, key) => trie.add(key),
  has: (trie, key) => trie.has(key),
  delete: (trie, key) => trie.delete(key),
  iterate: (trie, visit) => SET.prefix!(trie, '', visit),
  prefix: (trie, text, visit) => {
    for (const key of trie.find(text)) visit(key);
  },
};

const MAP: Partial<MapOperations<TrieMap, string>> = {
  ...MAP_OPERATIONS,
  update: (trie, key, next = increment) => trie.update(key, next),
  iterate: (trie, visit) => MAP.prefix!(trie, '', visit),
  prefix: (trie, text, visit) => {
    for (const entry of trie.find(text)) visit(entry[0], entry[1]);
  },
};

function trie(name: string, file: string, kind: 'map' | 'set'): Peer<new () => unknown> {
  const found = (text: string): string =>
    kind === 'map'
      ? `for (const [key, value] of $.find(${text})) visit(key, value)`
      : `for (const key of $.find(${text})) visit(key)`;
  return {
    id: `mnemonist/${name}`,
    entry: `mnemonist/${file}`,
    kinds: [kind],
    keys: ['string'],
    yieldsId: true,
    racesIn: uses('prefix'),
    build: (_, Class) => ({ create: () => new Class(), operations: kind === 'map' ? MAP : SET }),
    recipe: (purpose) => ({
      importLine: `import { ${name} } from 'mnemonist';`,
      create: `new ${name}()`,
      usage: {
        ...mapUsage(purpose),
        ...SET_USAGE,
        update: updateUsage(purpose),
        iterate: found("''"),
        prefix: found('text'),
      },
      caveats: ['It finds keys in no particular order, and no key may hold the character U+0000.'],
    }),
  };
}

export const adapters: readonly Peer[] = [trie('Trie', 'trie', 'set'), trie('TrieMap', 'trie-map', 'map')];
