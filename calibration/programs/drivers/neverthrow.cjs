// Combines the results of checking many rows.
const { ok, Result } = require('neverthrow');
const { print, random, times } = require('./shared.cjs');

print(Result.combine(times(12_000, () => ok(random(1e6)))).value);
