// Checks documents of ordinary depth for cycles.
const isCircular = require('is-circular');
const { print, random, times, word } = require('./shared.cjs');

const tree = (depth) =>
  depth ? { name: word(), left: tree(depth - 1), right: tree(depth - 1) } : { size: random(99) };
const documents = times(20, () => tree(8));
print(times(14_000, (i) => isCircular(documents[i % documents.length])));
