import { resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { printable } from '../../base/quote.js';
import { compareDocuments, type GateOptions, type Saved } from '../../commands/compare/compare.js';
import type { ComparisonReport } from '../../documents/comparison.js';
import { readDocument } from '../../documents/read.js';
import { emitterFor, type OutputFlags } from '../emit.js';
import { namesIn } from '../flags.js';
import { EXIT } from '../output.js';

export interface GateFlags extends OutputFlags {
  readonly threshold?: string;
  readonly strict?: boolean;
  readonly metrics?: readonly string[];
}

const EXIT_CODES = { passed: EXIT.done, failed: EXIT.broken, 'nothing-compared': EXIT.nothingMeasured } as const;

/** Makes a comparison, prints and saves it, and gives the exit code. */
export async function gateCommand(
  flags: GateFlags,
  compare: (options: GateOptions & { cwd: string }) => Promise<ComparisonReport>,
): Promise<number> {
  const cwd = process.cwd();
  const { emit } = emitterFor<ComparisonReport>('comparison', flags, { cwd });
  const { threshold, strict } = flags;
  const report = await compare({ cwd, threshold, strict, metrics: namesIn(flags.metrics, '--metrics') });
  await emit(report);
  const { shard, outcome } = report;
  // The other shards have all the work.
  const isIdle = shard !== undefined && shard.plan.length > 0 && shard.plan.length < shard.index;
  return isIdle ? EXIT.done : EXIT_CODES[outcome];
}

function savedAt(path: string): Saved {
  const document = readDocument(resolve(path), path);
  if (document.type === 'run' || document.type === 'complexity') return { label: path, document };
  throw new InputError(
    `${printable(path)}: a ${document.type} cannot be compared. Give a report of run or of complexity.`,
  );
}

export function compareCommand(flags: GateFlags & { readonly base: string; readonly head: string }): Promise<number> {
  return gateCommand(flags, async (options) => compareDocuments(savedAt(flags.base), savedAt(flags.head), options));
}
