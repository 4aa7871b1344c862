// Fills a queue, and takes everything out by priority.
const Queue = require('queue-priority');
const { print, random, times } = require('./shared.cjs');

const queue = new Queue();
for (let job = 0; job < 10_000; job++) queue.push(job, random(1e6));
print(times(queue.length, () => queue.pop()));
