import { MASK, ours, pasted, picksBelow, valuesOf } from './data.mjs';

async function filled(id, n, options) {
  const { pool, use } = valuesOf(options);
  const classes = { ...(await ours('sequence')), Array, 'Array:ring': (await pasted('ring-queue')).RingQueue };
  if (id === 'FixedArray') return { items: classes.FixedArray.from(pool.slice(0, n)), pool, use };
  const Type = options.values === 'float' ? Float64Array : Int32Array;
  const items = id === 'TypedVector' ? new classes.TypedVector(Type) : new classes[id]();
  for (let i = 0; i < n; i++) items.push(pool[i & MASK]);
  return { items, pool, use };
}

/** One method adds an element, and another takes one. */
export async function ends(id, n, options) {
  const { items, pool, use } = await filled(id, n, options);
  const turn = new Function('items', 'value', `items.${options.add}(value); return items.${options.take}();`);
  return (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) sum ^= use(turn(items, pool[i & MASK]));
    return sum;
  };
}

/** A reading comes, the oldest goes, and an earlier one is looked at. */
export async function window(id, n, options) {
  const { items, pool, use } = await filled(id, n, options);
  const picks = picksBelow(n);
  const at = id === 'Array' ? (index) => items[index] : (index) => items.at(index);
  return (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) {
      items.push(pool[i & MASK]);
      sum ^= use(items.shift()) ^ use(at(picks[i & MASK]));
    }
    return sum;
  };
}

export async function readAndWrite(id, n, options) {
  const { items, pool, use } = await filled(id, n, options);
  const picks = picksBelow(n);
  const isArray = id === 'Array';
  return (from, to) => {
    let sum = 0;
    for (let i = 2 * from; i < 2 * to; i += 2) {
      sum ^= use(isArray ? items[picks[i & MASK]] : items.at(picks[i & MASK]));
      if (isArray) items[picks[(i + 1) & MASK]] = pool[i & MASK];
      else items.set(picks[(i + 1) & MASK], pool[i & MASK]);
    }
    return sum;
  };
}

export async function edit(id, n, options) {
  const { items, pool, use } = await filled(id, n, options);
  const picks = picksBelow(n);
  const isArray = id === 'Array';
  return (from, to) => {
    let sum = 0;
    for (let i = 3 * from; i < 3 * to; i += 3) {
      if (isArray) items.splice(picks[i & MASK], 0, pool[i & MASK]);
      else items.insert(picks[i & MASK], pool[i & MASK]);
      sum ^= use(items.at(picks[(i + 1) & MASK]));
      sum ^= use(isArray ? items.splice(picks[(i + 2) & MASK], 1)[0] : items.removeAt(picks[(i + 2) & MASK]));
    }
    return sum;
  };
}
