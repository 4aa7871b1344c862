import { ours, pasted } from './data.mjs';

const byParts = { compare: (a, b) => a[0] - b[0] || a[1] - b[1] };

/** Makes containers of one of the library's classes. An id may name its hasher. */
async function libraryMaker(id, keys) {
  const [name, variant] = id.split(':');
  const part = await ours(/Hash|Bit/.test(name) ? 'hashed' : 'ordered');
  const takesPairs = keys === 'pair' && variant !== 'packed';
  const options = takesPairs ? (part.tupleKeys ?? byParts) : part[variant];
  return () => new part[name](undefined, options);
}

class Table {
  constructor(slots) {
    this.slots = slots;
  }

  get(key) {
    return this.slots[key];
  }

  has(key) {
    return this.slots[key] !== undefined;
  }

  set(key, value) {
    this.slots[key] = value;
  }

  add(key) {
    this.slots[key] = true;
  }

  delete(key) {
    delete this.slots[key];
  }

  keys() {
    return Object.keys(this.slots);
  }
}

/** Makes maps, or gives undefined. */
export async function mapMaker(id, n, { keys, values }) {
  if (id === 'Map' || id === 'Map:packed') return () => new Map();
  if (id === 'Object') return () => new Table(Object.create(null));
  if (id === 'Array') return keys === 'dense-int' ? () => new Table(Array.from({ length: 2 * n })) : undefined;
  const { SortedMap } = await pasted('sorted-arrays');
  if (id.startsWith('Array:sorted')) return () => new SortedMap();
  const { TypedTable } = await pasted('dense');
  if (id === 'TypedArray') return () => new TypedTable(values === 'float' ? Float64Array : Int32Array, -1);
  const { NestedMap } = await pasted('nested');
  return id === 'Map:nested' ? () => new NestedMap() : libraryMaker(id, keys);
}

/** Makes sets, or gives undefined. */
export async function setMaker(id, n, { keys }) {
  if (id === 'Set') return () => new Set();
  if (id === 'Object') return () => new Table(Object.create(null));
  if (id === 'Array:indexed') return () => new Table(Array.from({ length: 2 * n }));
  if (id === 'Array') return undefined;
  const { BitArray, FlagArray } = await pasted('dense');
  const { SortedSet } = await pasted('sorted-arrays');
  const Class = { TypedArray: FlagArray, 'TypedArray:bits': BitArray, 'Array:sorted': SortedSet }[id];
  return Class ? () => new Class() : libraryMaker(id, keys);
}

/** Sorted arrays take their keys in ascending order, or filling a large one would take minutes. */
export function inFillingOrder(id, keys) {
  return /^Flat|^Array:sorted/.test(id) ? keys.toSorted((a, b) => (a < b ? -1 : 1)) : keys;
}
