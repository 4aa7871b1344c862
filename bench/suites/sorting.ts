import { LIST_LENGTH, randomKeys } from '../data.js';
import { library } from '../library.js';
import type { Suite } from '../suite.js';

interface Item {
  readonly key: number;
}

const byKey = (a: Item, b: Item): number => a.key - b.key;

const underComparator = (items: {
  sort(compare: typeof byKey): unknown;
  at(index: number): Item | undefined;
}): Sortable => ({
  sort: () => items.sort(byKey),
  at: (index) => items.at(index)!.key,
});

interface Sortable {
  sort(): unknown;
  at(index: number): number | undefined;
}

/** Each makes the container to sort, outside the timed part. */
interface Api {
  ints(values: Int32Array): Sortable;
  floats(values: Float64Array): Sortable;
  plain(values: number[]): Sortable;
  records(values: Item[]): Sortable;
}

function sortedSum(items: Sortable, size: number): number {
  items.sort();
  let sum = 0;
  for (let i = 0; i < size; i += 1 + (size >> 3)) sum = (Math.imul(sum, 31) + items.at(i)!) | 0;
  return sum;
}

/** The fastest way to sort an array of numbers: several times as fast as its own `sort` with a comparator. */
function throughFloat64Array(values: number[]): Sortable {
  return {
    sort() {
      const sorted = new Float64Array(values).sort();
      for (let i = 0; i < sorted.length; i++) values[i] = sorted[i];
    },
    at: (index) => values[index],
  };
}

const sorting: Suite<Api> = {
  name: 'Sorting',
  rows: ['TypedVector of ints', 'TypedVector of floats', 'Vector of floats', 'Vector of objects'],
  contenders: {
    ours: async () => {
      const { TypedVector, Vector } = await library();
      return {
        ints: (values) => new TypedVector(Int32Array, values),
        floats: (values) => new TypedVector(Float64Array, values),
        plain: (values) => new Vector(values),
        records: (values) => underComparator(new Vector(values)),
      };
    },
    builtin: () => ({
      ints: (values) => values.slice(),
      floats: (values) => values.slice(),
      plain: throughFloat64Array,
      records: underComparator,
    }),
  },
  start(api, size) {
    const count = Math.ceil(LIST_LENGTH / size);
    const ints = randomKeys(count * size);
    const floats = new Float64Array(ints).map((key) => key / 977 - 500_000);
    const plain = Array.from(floats);
    const records = Array.from(ints, (key) => ({ key }));
    return (time, pass) => {
      const range = [(pass % count) * size, ((pass % count) + 1) * size];
      const inputs = [
        api.ints(ints.subarray(...range)),
        api.floats(floats.subarray(...range)),
        api.plain(plain.slice(...range)),
        api.records(records.slice(...range)),
      ];
      for (const [index, items] of inputs.entries()) time(sorting.rows[index], size, () => sortedSum(items, size));
    };
  },
};

export const suites: Suite[] = [sorting];
