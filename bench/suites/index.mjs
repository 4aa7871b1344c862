// A suite is one workload, measured in one process for each contender and size:
//   rows        the timed parts, each with its target at 100,000 elements, or null
//   contenders  ours first; each loads its package and gives the calls that the workload makes
//   start       (calls, size) -> a pass, or a list of them to run in stages. A pass is (time, number) -> void, and
//               calls time(row, operations, work), where work returns a checksum
//   prepare     optional: runs once, before anything else
//   memory      optional: a target in bytes for each element, and filled(calls, size) -> a container to weigh
import { suites as caches } from './caches.mjs';
import { suites as heaps } from './heaps.mjs';
import { suites as maps } from './maps.mjs';
import { suites as sequences } from './sequences.mjs';

export const SUITES = [...maps, ...caches, ...heaps, ...sequences];
