// Adds to a full cache.
const LRU = require('lru-cache');
const { print, times } = require('./shared.cjs');

const cache = LRU(5000);
const keys = times(10_000, (i) => `key ${i}`);
for (const key of keys) cache.set(key, key.length);
print(keys.filter((key) => cache.has(key)));
