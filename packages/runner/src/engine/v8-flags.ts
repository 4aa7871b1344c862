import type { TapeFile } from './protocol.js';

/**
 * For timing. Compiling on the main thread makes warm-up a matter of calls made, not of how busy the other cores are,
 * and the log of it tells the child when its code has settled. Bytecode is kept, or dropping it would count as a container's memory.
 */
export function timeFlags(compileLog: string): string[] {
  return [
    '--expose-gc',
    '--no-concurrent-recompilation',
    '--no-concurrent-osr',
    '--no-flush-bytecode',
    '--trace-opt',
    '--redirect-code-traces',
    `--redirect-code-traces-to=${compileLog}`,
  ];
}

/** Optimised code loses counts to inlining, and a random hash seed would change the number of probes. */
export const STEP_FLAGS: readonly string[] = ['--no-opt', '--no-maglev', '--random-seed=1', '--expose-gc'];

/** More than any sane container needs for these tapes. */
export function bytesFor(tapes: readonly TapeFile[]): number {
  return tapes.reduce((sum, tape) => sum + 600 * tape.size + 64 * tape.rows, 0);
}

/** Stops a candidate that leaks before it takes the machine's memory. */
export function heapFlag(tapes: readonly TapeFile[]): string {
  return `--max-old-space-size=${1024 + Math.ceil(bytesFor(tapes) / 2 ** 20)}`;
}
