// Books a day's deliveries into a warehouse.
import { Warehouse } from './warehouse.ts';

const products = Array.from({ length: 4000 }, (_, i) => ({ code: `P-${5000 + i}`, inStock: i % 9 }));
const deliveries = Array.from({ length: 14_000 }, (_, i) => ({ code: `P-${5000 + ((i * 17) % 4100)}`, count: i % 5 }));

const warehouse = new Warehouse(products);
const unknown = warehouse.receive(deliveries);
console.log(`${warehouse.total} in stock, ${unknown.length} deliveries refused`);
