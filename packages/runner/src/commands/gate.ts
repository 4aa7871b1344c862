// What `compare` and `check` share: the rules that decide whether a change fails, and how a comparison ends.
import { parseThreshold } from '../base/quantity.js';
import type { ComparisonReport, Metric } from '../documents/comparison.js';
import { type Context, EXIT } from './command.js';
import { choose, type GATE_FLAGS, namesIn, type OutputFlags, type ValuesOf } from './flags.js';

const EXIT_CODES = { passed: EXIT.done, failed: EXIT.broken, 'nothing-compared': EXIT.nothingMeasured } as const;
const CHOOSABLE: readonly Metric[] = ['time', 'steps', 'bytes', 'pause', 'complexity'];

export interface GateOptions {
  /** The least change that counts: `'5%'` (the default), or a fraction. A scenario's own threshold goes before it. */
  readonly threshold?: string | number;
  /** Fails on what is unresolved or removed too. */
  readonly strict?: boolean;
  /** Of time, steps, bytes, pause and complexity. Default: all. */
  readonly metrics?: readonly string[];
  readonly cwd?: string;
}

export interface Gate {
  readonly threshold: number;
  readonly strict: boolean;
  readonly metrics: ReadonlySet<Metric>;
}

/** The options, checked, with their defaults. */
export function gateOf({ threshold = '5%', strict = false, metrics = CHOOSABLE }: GateOptions): Gate {
  const chosen = metrics.map((typed) => choose(typed, CHOOSABLE, '--metrics'));
  return { threshold: parseThreshold(threshold, '--threshold'), strict, metrics: new Set(chosen) };
}

/** Makes a comparison, prints and saves it, and gives the exit code. */
export async function gateAction(
  flags: ValuesOf<typeof GATE_FLAGS> & OutputFlags,
  { cwd, emitter }: Context,
  compare: (options: GateOptions) => Promise<ComparisonReport>,
): Promise<number> {
  const { emit } = emitter('comparison', flags);
  const { threshold, strict } = flags;
  const report = await compare({ cwd, threshold, strict, metrics: namesIn(flags.metrics, '--metrics') });
  emit(report);
  const { shard, outcome } = report;
  // The other shards have all the work.
  const isIdle = shard !== undefined && shard.plan.length > 0 && shard.plan.length < shard.index;
  return isIdle ? EXIT.done : EXIT_CODES[outcome];
}
