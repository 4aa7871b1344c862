import { KEY_TYPES } from '../../base/vocabulary.js';
import { measureComplexity } from '../../commands/complexity/complexity.js';
import { wholeNumber } from '../../commands/settings.js';
import type { ComplexityReport } from '../../documents/complexity.js';
import { claims, idleShardText, parseShard } from '../../documents/shard.js';
import { KIND_NAMES } from '../../kinds/kinds.js';
import { complexityTable } from '../../render/complexity-table.js';
import { emitterFor, type OutputFlags } from '../emit.js';
import { namesIn } from '../flags.js';
import { EXIT, exitOnSignals, print, tell, terminal } from '../output.js';
import { ProgressBar } from '../progress.js';
import { choose } from '../usage.js';

export interface ComplexityFlags extends OutputFlags {
  readonly subject?: readonly string[];
  readonly kind?: string;
  readonly keys?: string;
  readonly ops?: readonly string[];
  readonly budget?: string;
  readonly seed?: string;
  readonly shard?: string;
}

function exitCodeOf({ subjects }: ComplexityReport): number {
  if (subjects.some(({ status, holds }) => status !== 'failed' && holds === false)) return EXIT.broken;
  return subjects.some(({ status }) => status === 'failed') ? EXIT.nothingMeasured : EXIT.done;
}

export async function complexityCommand(flags: ComplexityFlags): Promise<number> {
  const cwd = process.cwd();
  const { format, emit } = emitterFor<ComplexityReport>('complexity', flags, { cwd, table: () => '' });
  const shard = parseShard(flags.shard);
  const bar = new ProgressBar();
  exitOnSignals();
  const report = await measureComplexity(flags.subject ?? [], {
    cwd,
    kind: flags.kind === undefined ? undefined : choose(flags.kind, KIND_NAMES, '--kind'),
    keys: flags.keys === undefined ? undefined : choose(flags.keys, KEY_TYPES, '--keys'),
    operations: namesIn(flags.ops, '--ops'),
    budget: flags.budget,
    seed: flags.seed === undefined ? undefined : wholeNumber(flags.seed, '--seed', 0),
    filter: (name) => claims(shard, name),
    onStart: (progress) => bar.start(progress),
    onResult: (results) => {
      bar.clear();
      if (format === 'table') print(`${complexityTable(results, terminal())}\n`);
    },
  }).finally(() => bar.clear());
  if (shard && report.subjects.length === 0) tell(`Warning: ${idleShardText(shard)}`);
  await emit({ ...report, ...(shard && { shard }) });
  return exitCodeOf(report);
}
