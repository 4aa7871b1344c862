const { isEqual, uniqWith } = require('lodash');
const { print, random, times } = require('./shared.cjs');

const rows = times(2500, () => ({ sku: `SKU-${random(3000)}`, status: random(3) }));
const unique = uniqWith(rows, isEqual);
print(unique);
