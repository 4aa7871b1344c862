// Normalises a response into a table by SKU, as a store's reducer does.
const { print } = require('./data.cjs');

const response = JSON.stringify(Array.from({ length: 1500 }, (_, i) => ({ sku: `sku-${i}`, price: i % 90 })));
// biome-ignore lint/performance/noAccumulatingSpread: this is the fault.
const bySku = JSON.parse(response).reduce((table, product) => ({ ...table, [product.sku]: product }), {});
print(bySku);
