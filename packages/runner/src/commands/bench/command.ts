import type { Command } from '../command.js';
import { OUTPUT_FLAGS, RUNTIME_FLAG, repeated, SHARD_FLAG, text, type ValuesOf } from '../flags.js';

const FLAGS = {
  sizes: text('For subjects that take a size, such as 1k,100k (default: their own, else 100,10k)'),
  only: repeated('The benchmarks to measure, by name'),
  budget: text('The most time for each benchmark (default: 10s for a file, and 30s for a command)'),
  rounds: text('The most processes to time each benchmark in (default: 10)'),
  seed: text('Fixes the inputs of subjects (default: 1)'),
  ...RUNTIME_FLAG,
  ...SHARD_FLAG,
  ...OUTPUT_FLAGS,
} as const;

export type BenchFlags = ValuesOf<typeof FLAGS> & {
  readonly file?: readonly string[];
  readonly '--'?: readonly string[];
};

export const bench: Command<BenchFlags> = {
  usage: 'bench [file...]',
  describe: 'Measure your own benchmarks: tinybench, vitest, mitata and benchmark.js files, functions, or a command',
  positionals: {
    file: { type: 'string', array: true, describe: 'Benchmark files or folders. Default: all that the project has' },
  },
  flags: FLAGS,
  takesProgram: true,
  examples: ['bench', 'bench src/parse.bench.ts', 'bench -- node cli.js input.txt'],
  load: () => import('./action.js'),
};
