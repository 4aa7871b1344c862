// Streams an array through an iterator.
const { ArrayIterator } = require('asynciterator');
const { print, random, times } = require('./shared.cjs');

const seen = [];
new ArrayIterator(times(80_000, () => random(1e6))).on('data', (item) => seen.push(item)).on('end', () => print(seen));
