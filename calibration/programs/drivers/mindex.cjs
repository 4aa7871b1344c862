// Fills an index, and reads all of it a few times.
const createIndex = require('mindex');
const { print, times } = require('./shared.cjs');

const index = createIndex();
for (let id = 1; id <= 22_000; id++) index.set([id], id);
print(times(8, () => index.getAll()));
