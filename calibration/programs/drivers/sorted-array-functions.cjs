// Fills a timeline backwards, with times that are only roughly in order.
const { add } = require('sorted-array-functions');
const { print, random, times } = require('./shared.cjs');

const timeline = [];
for (const time of times(18_000, (i) => 1e7 - 100 * i + random(500))) add(timeline, time);
print(timeline);
