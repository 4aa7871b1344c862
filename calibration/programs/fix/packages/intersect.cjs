const intersect = require('intersect');
const { print, random, times } = require('./data.cjs');

const ids = () => times(17_000, () => random(100_000));
print(intersect(ids(), ids()));
