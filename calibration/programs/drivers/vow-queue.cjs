// Runs a backlog of tasks by priority.
const Queue = require('vow-queue');
const { print, random, times } = require('./shared.cjs');

const queue = new Queue({ weightLimit: 100 });
const order = [];
const tasks = times(20_000, (i) => queue.enqueue(() => order.push(i), { priority: random(10) }));
queue.start();
Promise.all(tasks).then(() => print(order));
