import { distinctKeys, freshened, listOf, MASK, ours, PICKS, pasted, valuesOf, whole } from './data.mjs';

/** Remembers a result for each key. With a `ttl`, the clock is the number of the turn. */
export async function memoise(id, n, options) {
  const { ttl } = options;
  const keys = distinctKeys(options.keys, Math.ceil(n / 0.9));
  const wanted = listOf(PICKS, () => keys[whole(keys.length)]);
  const { pool, use } = valuesOf(options);
  let time = 0;
  const now = () => time;
  const [name, hasher] = id.split(':');
  let remember;
  if (name === 'LruCache') {
    const library = await ours('hashed');
    const cache = new library.LruCache(n, { ...library[hasher], ...(ttl && { ttl, now }) });
    remember = (key, value) => cache.getOrInsert(key, value);
  } else {
    const { MapCache, IteratorCache, LinkedCache, Expiring } = await pasted('caches');
    const plain = new { Map: MapCache, 'Map:iterator': IteratorCache, 'Map:linked': LinkedCache }[id](n);
    const cache = ttl ? new Expiring(plain, ttl, now) : plain;
    remember = (key, value) => cache.getOrSet(key, value);
  }
  for (let i = 0; i < n; i++) remember(keys[i], pool[i & MASK]);
  const step = (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) {
      time++;
      sum ^= use(remember(wanted[i & MASK], pool[i & MASK]));
    }
    return sum;
  };
  return freshened(step, wanted, options);
}
