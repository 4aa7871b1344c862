// Runs one query on a JSON text of about 150 kB.
const jq = require('jq-wasm');
const { print, times } = require('./shared.cjs');

jq.raw(JSON.stringify(times(13_000, (i) => ({ i }))), 'map(.i) | add', ['-c']).then(print);
