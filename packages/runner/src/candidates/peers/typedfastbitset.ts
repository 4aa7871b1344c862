import type { SetOperations } from '../../kinds/set/kind.js';
import { SET_USAGE } from '../common.js';
import type { Peer } from './peer.js';

interface Bits {
  add(key: number): void;
  has(key: number): boolean;
  remove(key: number): void;
  forEach(visit: (key: number) => void): void;
  new_union(other: Bits): Bits;
  new_intersection(other: Bits): Bits;
}

const operations: Partial<SetOperations<Bits, number>> = {
  add: (bits, key) => bits.add(key),
  has: (bits, key) => bits.has(key),
  delete: (bits, key) => {
    const wasThere = bits.has(key);
    bits.remove(key);
    return wasThere;
  },
  iterate: (bits, visit) => bits.forEach(visit),
  union: (bits, other) => bits.new_union(other),
  intersection: (bits, other) => bits.new_intersection(other),
};

const bitSet: Peer<new () => Bits> = {
  id: 'typedfastbitset/TypedFastBitSet',
  exported: 'TypedFastBitSet',
  kinds: ['set'],
  keys: ['dense-int'],
  guarantees: ['sorted'],
  yieldsId: true,
  build: (_, TypedFastBitSet) => ({ create: () => new TypedFastBitSet(), operations }),
  recipe: () => ({
    importLine: "import { TypedFastBitSet } from 'typedfastbitset';",
    create: 'new TypedFastBitSet()',
    usage: {
      ...SET_USAGE,
      delete: '$.remove(key)',
      union: '$.new_union(other)',
      intersection: '$.new_intersection(other)',
    },
    caveats: ['Keys must be integers from 0 up, which it does not check. Its memory follows the largest key.'],
  }),
};

export const adapters: readonly Peer[] = [bitSet];
