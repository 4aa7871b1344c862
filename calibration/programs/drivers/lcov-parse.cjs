// Reads the coverage of a bundle with many functions.
const { source } = require('lcov-parse');
const { print, random, times, word } = require('./shared.cjs');

const names = times(12_000, (i) => `${word()}${i}`);
const lines = [
  'SF:bundle.js',
  ...names.map((name, i) => `FN:${3 * i + 1},${name}`),
  ...names.map((name) => `FNDA:${random(9)},${name}`),
  ...times(3 * names.length, (i) => `DA:${i + 1},${random(9)}`),
  'end_of_record',
];
source(lines.join('\n'), (error, files) => print(error ?? files));
