const freemail = require('freemail');
const { print, random, times } = require('./data.cjs');

print(times(1000, () => freemail.isFree(`someone@firm${random(100_000)}.com`)));
