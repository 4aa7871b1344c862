// The workloads again, as a programmer would write them: plain loops that share no code with the advisor's harness.
// A loop is `(id, n, options) => step`, or undefined for a container that it has no code for. `step(from, to)` runs
// those turns of the loop and returns something that depends on the results. `step.prepare(from, to)` is not timed.
export * from './caches.mjs';
export * from './heaps.mjs';
export * from './intervals.mjs';
export * from './maps.mjs';
export * from './sequences.mjs';
export * from './sets.mjs';
