// Maps a long list of observations in a probabilistic program.
const { run } = require('webppl');
const { print, random, times } = require('./shared.cjs');

globalThis.observations = times(24_000, () => random(1000));
run('mapData({ data: observations }, function (x) { return 2 * x; })', (_, doubled) => print(doubled));
