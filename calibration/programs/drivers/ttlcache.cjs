// Adds to a full cache whose entries each expire at a time of their own.
const TTLCache = require('@isaacs/ttlcache');
const { print } = require('./shared.cjs');

const cache = new TTLCache({ max: 3000 });
for (let i = 0; i < 6000; i++) cache.set(`key ${i}`, i, { ttl: 60_000 * (i + 10) });
print([...cache.keys()]);
