import type { Suite } from '../suite.js';
import { suites as bits } from './bits.js';
import { suites as caches } from './caches.js';
import { suites as hashed } from './hashed.js';
import { suites as pairs } from './hashed-pairs.js';
import { suites as heaps } from './heaps.js';
import { suites as ordered } from './ordered.js';
import { suites as queues } from './queues.js';
import { suites as small } from './small.js';
import { suites as sorting } from './sorting.js';
import { suites as vectors } from './vectors.js';

export const SUITES: readonly Suite[] = [
  ...ordered,
  ...hashed,
  ...pairs,
  ...caches,
  ...bits,
  ...heaps,
  ...vectors,
  ...sorting,
  ...queues,
  ...small,
];
