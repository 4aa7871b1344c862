// Finds the server for each key.
const Ring = require('consistent-hashing');
const { print, times, word } = require('./shared.cjs');

const ring = new Ring(times(20, (i) => `cache-${i}`));
print(times(1200, () => ring.getNode(word())));
