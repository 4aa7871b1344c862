import { KEY_TYPES } from '../../base/vocabulary.js';
import type { ComplexityReport } from '../../documents/complexity.js';
import { claims, idleShardText, parseShard } from '../../documents/shard.js';
import { KIND_NAMES } from '../../kinds/kinds.js';
import { type Context, EXIT } from '../command.js';
import { choose, namesIn } from '../flags.js';
import { measuringOptions } from '../measuring.js';
import type { ComplexityFlags } from './command.js';
import { measureComplexity } from './complexity.js';
import { subjectSections } from './outline.js';

function exitCodeOf({ subjects }: ComplexityReport): number {
  if (subjects.some(({ status, holds }) => status !== 'failed' && holds === false)) return EXIT.broken;
  return subjects.some(({ status }) => status === 'failed') ? EXIT.nothingMeasured : EXIT.done;
}

export async function action(flags: ComplexityFlags, context: Context): Promise<number> {
  const { show, emit } = context.emitter('complexity', flags);
  const shard = parseShard(flags.shard);
  context.exitOnSignals();
  const report = await measureComplexity(flags.subject ?? [], {
    ...measuringOptions(flags, context),
    kind: flags.kind === undefined ? undefined : choose(flags.kind, KIND_NAMES, '--kind'),
    keys: flags.keys === undefined ? undefined : choose(flags.keys, KEY_TYPES, '--keys'),
    operations: namesIn(flags.ops, '--ops'),
    filter: (name) => claims(shard, name),
    onResult: (results, label) => show(subjectSections(results, label)),
  });
  if (shard && report.subjects.length === 0) context.tell(`Warning: ${idleShardText(shard)}`);
  emit({ ...report, ...(shard && { shard }) });
  return exitCodeOf(report);
}
