import { idleShardText } from '../../documents/shard.js';
import { sizesIn } from '../benchmarks.js';
import { type Context, EXIT } from '../command.js';
import { measuringOptions } from '../measuring.js';
import { measureBenchmarks } from './bench.js';
import type { BenchFlags } from './command.js';

export async function action(flags: BenchFlags, context: Context): Promise<number> {
  const { emit } = context.emitter('bench', flags);
  const warn = (message: string): void => context.tell(`Warning: ${message}`);
  context.exitOnSignals();
  const report = await measureBenchmarks(flags.file ?? [], {
    ...measuringOptions(flags, context),
    sizes: sizesIn(flags.sizes, warn),
    command: flags['--'],
    onWarning: warn,
  });
  const { shard, benchmarks } = report;
  const isIdle = shard !== undefined && shard.plan.length > 0 && benchmarks.length === 0;
  if (isIdle) warn(idleShardText(shard));
  emit(report);
  const isWhole = benchmarks.length > 0 && benchmarks.every(({ status }) => status === 'ok');
  return isWhole || isIdle ? EXIT.done : EXIT.nothingMeasured;
}
