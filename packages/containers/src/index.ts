export type { Comparator } from './core/order.js';
export * from './handles/index.js';
export * from './hashed/index.js';
export * from './heap/index.js';
export * from './ordered/index.js';
export * from './sequence/index.js';
