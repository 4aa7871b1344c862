const flatten = require('flatten');
const { print, random, times } = require('./data.cjs');

print(flatten(times(7500, () => [random(100), [random(100), random(100)]])));
