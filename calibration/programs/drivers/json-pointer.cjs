// Reads settings by pointers of ordinary length.
const pointer = require('json-pointer');
const { print, random, times } = require('./shared.cjs');

const settings = { services: times(200, () => ({ limits: { cpu: random(64), memory: random(4096) } })) };
const paths = times(400, (i) => `/services/${i >> 1}/limits/${i % 2 ? 'cpu' : 'memory'}`);
let sum = 0;
for (let i = 0; i < 600_000; i++) sum += pointer.get(settings, paths[i % paths.length]);
print(sum);
