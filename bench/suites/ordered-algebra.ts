// Set algebra on two sorted sets of integers, which share half of their keys.
import type { OrderedSet } from '#containers';
import { LIST_LENGTH, randomKeys } from '../data.js';
import { library } from '../library.js';
import type { Suite } from '../suite.js';

/** The operations give the size of their result. */
interface Api<S = unknown> {
  fromSorted(keys: number[]): S;
  union(a: S, b: S): number;
  intersection(a: S, b: S): number;
}

const byHand: Api<number[]> = {
  fromSorted: (keys) => keys,
  union(a, b) {
    const keys = [];
    let [i, j] = [0, 0];
    while (i < a.length && j < b.length) {
      if (a[i] === b[j]) j++;
      else keys.push(a[i] < b[j] ? a[i++] : b[j++]);
    }
    while (i < a.length) keys.push(a[i++]);
    while (j < b.length) keys.push(b[j++]);
    return keys.length;
  },
  intersection(a, b) {
    const keys = [];
    for (let i = 0, j = 0; i < a.length && j < b.length; ) {
      if (a[i] < b[j]) i++;
      else if (a[i] > b[j]) j++;
      else keys.push(a[i++]);
    }
    return keys.length;
  },
};

export const algebra: Suite<Api> = {
  name: 'OrderedSet',
  rows: ['union', 'intersection'],
  contenders: {
    OrderedSet: async (): Promise<Api<OrderedSet<number>>> => {
      const { OrderedSet } = await library();
      return {
        fromSorted: (keys) => OrderedSet.fromSorted(keys),
        union: (a, b) => a.union(b).size,
        intersection: (a, b) => a.intersection(b).size,
      };
    },
    // The union and intersect of sorted-btree take five times as long as this.
    'sorted arrays': () => byHand,
  },
  start(api, size) {
    const half = size >> 1;
    const count = Math.ceil(LIST_LENGTH / size);
    const all = randomKeys(count * (size + half));
    const setAt = (from: number): unknown => api.fromSorted(Array.from(all.slice(from, from + size).sort()));
    const pairs = Array.from({ length: count }, (_, i) => [setAt(i * (size + half)), setAt(i * (size + half) + half)]);
    return (time, pass) => {
      const [a, b] = pairs[pass % count];
      time('union', 2 * size, () => api.union(a, b));
      time('intersection', 2 * size, () => api.intersection(a, b));
    };
  },
};
