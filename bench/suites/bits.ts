import type { BitSet } from '#containers';
import { LIST_LENGTH, randomBelow } from '../data.js';
import { library } from '../library.js';
import { required } from '../required.js';
import type { Suite } from '../suite.js';

interface Bits {
  add(value: number): unknown;
  has(value: number): boolean;
  forEach(visit: (value: number) => void): void;
}

interface Api<S extends Bits = Bits> {
  create(): S;
  union(a: S, b: S): S;
  intersection(a: S, b: S): S;
  /** Changes `a`. */
  toggle(a: S, b: S): S;
}

interface Peer extends Bits {
  new_union(other: Peer): Peer;
  new_intersection(other: Peer): Peer;
  change(other: Peer): Peer;
}

/** The values lie below this many times their number. */
const SPREAD = 4;

function addAll(set: Bits, values: Int32Array): Bits {
  for (let i = 0; i < values.length; i++) set.add(values[i]);
  return set;
}

function countHits(set: Bits, values: Int32Array): number {
  let hits = 0;
  for (let i = 0; i < values.length; i++) hits += +set.has(values[i]);
  return hits;
}

const total = new Int32Array(1);

function addValue(value: number): void {
  total[0] = (total[0] + value) & 0xfffffff;
}

function sum(set: Bits): number {
  total[0] = 0;
  set.forEach(addValue);
  return total[0];
}

function combineOften(combine: Api['union'], a: Bits, b: Bits, times: number): number {
  let hits = 0;
  for (let i = 0; i < times; i++) hits += +combine(a, b).has(i);
  return hits;
}

const bits: Suite<Api> = {
  name: 'BitSet',
  rows: ['add', 'has', 'forEach', 'union', 'intersection', 'symmetricDifferenceWith'],
  contenders: {
    BitSet: async (): Promise<Api<BitSet>> => {
      const { BitSet } = await library();
      return {
        create: () => new BitSet(),
        union: (a, b) => a.union(b),
        intersection: (a, b) => a.intersection(b),
        toggle: (a, b) => a.symmetricDifferenceWith(b),
      };
    },
    typedfastbitset: async (): Promise<Api<Peer>> => {
      const { TypedFastBitSet } = await required('typedfastbitset');
      return {
        create: () => new TypedFastBitSet(),
        union: (a, b) => a.new_union(b),
        intersection: (a, b) => a.new_intersection(b),
        toggle: (a, b) => a.change(b),
      };
    },
  },
  start(api, size) {
    const all = randomBelow(SPREAD * size, Math.max(LIST_LENGTH, 2 * size));
    const [a, b] = [0, size].map((from) => addAll(api.create(), all.subarray(from, from + size)));
    // The peer's algebra goes through its spare words too, unless it is trimmed.
    for (const set of [a, b]) (set as { trim?(): void }).trim?.();
    const lists = Math.floor(all.length / size);
    // An even number, so that toggling leaves the set as it was.
    const times = 2 * Math.ceil(10_000 / size);
    return (time, pass) => {
      const values = all.subarray((pass % lists) * size).subarray(0, size);
      let set = a;
      time('add', size, () => {
        set = addAll(api.create(), values);
        return +set.has(0);
      });
      time('has', size, () => countHits(a, values));
      time('forEach', size, () => sum(set));
      time('union', times * size, () => combineOften(api.union, a, b, times));
      time('intersection', times * size, () => combineOften(api.intersection, a, b, times));
      time('symmetricDifferenceWith', times * size, () => combineOften(api.toggle, a, b, times));
    };
  },
};

export const suites: Suite[] = [bits];
