// Runs many independent tasks, eight at a time.
const { auto } = require('neo-async');
const { print, times } = require('./shared.cjs');

const tasks = Object.fromEntries(times(46_000, (i) => [`task ${i}`, (done) => setImmediate(done, null, i * 2)]));
auto(tasks, 8, (error, results) => print(error ?? results));
