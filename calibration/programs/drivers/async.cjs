// Writes rows in large batches with a cargo.
const { cargo } = require('async');
const { print, times } = require('./shared.cjs');

const sizes = [];
const writer = cargo((rows, done) => {
  sizes.push(rows.length);
  setImmediate(done);
}, 40_000);
writer.drain = () => print(sizes);
writer.push(times(120_000, (id) => ({ id })));
