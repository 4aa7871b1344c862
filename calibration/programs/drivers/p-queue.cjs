// Works off a backlog of tasks, eight at a time.
const { default: PQueue } = require('p-queue');
const { print, times } = require('./shared.cjs');

const queue = new PQueue({ concurrency: 8 });
Promise.all(times(45_000, (i) => queue.add(async () => 2 * i))).then(print);
