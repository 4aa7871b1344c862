import { LIST_LENGTH, randomBelow, randomKeys, randomStrings } from '../data.js';
import { GrowingInt32Array } from '../hand-written.js';
import { library } from '../library.js';
import { required } from '../required.js';
import type { Pass, Suite } from '../suite.js';

interface Pushable<T = number> {
  push(value: T): unknown;
  readonly length: number;
}

interface Api<S extends Pushable = Pushable> {
  create(): S;
  at(items: S, index: number): number | undefined;
}

interface Items extends Pushable, Iterable<number> {
  pop(): number | undefined;
  forEach(callback: (value: number) => void): void;
}

interface VectorApi<S extends Items = Items> extends Api<S> {
  from(values: number[]): S;
  forEach(items: S, visit: (value: number) => void): void;
  insert(items: S, index: number, value: number): unknown;
}

function filled<S extends Pushable>(api: Api<S>, size: number): S {
  const items = api.create();
  for (let i = 0; i < size; i++) items.push(i);
  return items;
}

/** Reads from a new container, so that making it is not optimised away. */
const checksumOf = (api: Api, items: Pushable): number => items.length + api.at(items, items.length >> 1)!;

function readAll(api: Api, items: Pushable, indices: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum = (sum + api.at(items, indices[i])!) & 0xfffffff;
  return sum;
}

function sumByForEach(api: VectorApi, items: Items): number {
  let sum = 0;
  api.forEach(items, (value) => {
    sum = (sum + value) & 0xfffffff;
  });
  return sum;
}

function sumByIterator(items: Items): number {
  let sum = 0;
  for (const value of items) sum = (sum + value) & 0xfffffff;
  return sum;
}

function insertAll(api: VectorApi, items: Items, places: Int32Array, from: number, count: number): number {
  let sum = 0;
  for (let i = from; i < from + count; i++) {
    api.insert(items, places[i], i);
    sum = (sum + items.pop()!) & 0xfffffff;
  }
  return sum + api.at(items, places[from])!;
}

function pushesOf(api: Api, size: number): Pass {
  return (time) => time('push', size, () => checksumOf(api, filled(api, size)));
}

/** A pass fills a new vector, and reads an old one in each way that `rows` names. */
function life(api: VectorApi, size: number, rows: readonly string[]): Pass {
  const pushes = pushesOf(api, size);
  const items = filled(api, size);
  // Not a spread of `items`: that of an `Array` gives another kind of array than that of any other iterable.
  const values: number[] = [];
  for (let i = 0; i < size; i++) values.push(i);
  const indices = randomBelow(size, Math.min(size, LIST_LENGTH));
  return (time, pass) => {
    pushes(time, pass);
    time('forEach', size, () => sumByForEach(api, items));
    if (!rows.includes('at')) return;
    time('for...of', size, () => sumByIterator(items));
    time('at', indices.length, () => readAll(api, items, indices));
    time('construction', size, () => checksumOf(api, api.from(values)));
  };
}

/** Shows the class other elements first, through calls of their own, as the rest of a program would. */
function useOtherTypes(api: VectorApi): void {
  const keys = Array.from(randomKeys(3000));
  for (const values of [keys.map((key) => key / 7), randomStrings(3000), keys.map((id) => ({ id }))]) {
    // `create` is one place in the code, and V8 would start every later array made there as one of objects.
    const items = api.from([]) as Pushable<unknown> & Items;
    for (const value of values) items.push(value);
    items.forEach(() => {});
  }
}

const ours = (name: 'Vector' | 'TieredVector') => async (): Promise<VectorApi> => {
  const Class = (await library())[name];
  const api: VectorApi<InstanceType<typeof Class<number>>> = {
    create: () => new Class(),
    from: (values) => new Class(values),
    forEach: (items, visit) => items.forEach(visit),
    at: (items, index) => items.at(index),
    insert: (items, index, value) => items.insert(index, value),
  };
  return api;
};

// Brackets are faster than Array's `at`, and a loop than its `forEach`.
const array = (): VectorApi<number[]> => ({
  create: () => [],
  from: (values) => values.slice(),
  forEach(items, visit) {
    for (let i = 0; i < items.length; i++) visit(items[i]);
  },
  at: (items, index) => items[index],
  insert: (items, index, value) => items.splice(index, 0, value),
});

function vectorSuite(name: string, rows: string[]): Suite<VectorApi> {
  return {
    name,
    rows,
    contenders: { Vector: ours('Vector'), Array: array },
    start: (api, size) => life(api, size, rows),
  };
}

const typed: Suite<Api> = {
  name: 'TypedVector',
  rows: ['push'],
  contenders: {
    TypedVector: async (): Promise<Api<import('#containers').TypedVector<Int32Array>>> => {
      const { TypedVector } = await library();
      return { create: () => new TypedVector(Int32Array), at: (items, index) => items.at(index) };
    },
    'mnemonist Vector': async (): Promise<Api<Pushable & { get(index: number): number }>> => {
      const Vector = await required('mnemonist/vector');
      // Its own start, at no capacity, allocates a dozen tiny buffers first.
      return { create: () => new Vector(Int32Array, 256), at: (items, index) => items.get(index) };
    },
    'hand-written': (): Api<GrowingInt32Array> => ({
      create: () => new GrowingInt32Array(),
      at: ({ items }, index) => items[index],
    }),
  },
  start: pushesOf,
  filled,
};

const tiered: Suite<VectorApi> = {
  name: 'TieredVector',
  rows: ['insert + pop'],
  outsideMean: ['insert + pop'],
  contenders: { TieredVector: ours('TieredVector'), Array: array },
  start(api, size) {
    const items = filled(api, size);
    const places = randomBelow(Math.ceil(size / 2)).map((offset) => (size >> 2) + offset);
    const count = 100;
    return (time, pass) =>
      time('insert + pop', count, () => insertAll(api, items, places, (pass * count) % places.length, count));
  },
};

export const suites: Suite[] = [
  vectorSuite('Vector', ['push', 'at', 'forEach', 'for...of', 'construction']),
  { ...vectorSuite('Vector, beside other types', ['push', 'forEach']), prepare: useOtherTypes, isVariant: true },
  typed,
  tiered,
];
