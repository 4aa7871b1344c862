import type { ComplexityReport } from '../../model/complexity-report.js';
import { KEY_TYPES, KIND_NAMES } from '../../model/vocabulary.js';
import { measureComplexity } from '../../pipeline/complexity.js';
import { wholeNumber } from '../../pipeline/settings.js';
import { complexityTable } from '../../render/complexity-table.js';
import { namesIn } from '../flags.js';
import { EXIT, exitOnSignals, print, terminal } from '../output.js';
import { ProgressBar } from '../progress.js';
import { type OutputFlags, saverFor } from '../saving.js';
import { choose } from '../usage.js';

export interface ComplexityFlags extends OutputFlags {
  readonly subject?: readonly string[];
  readonly kind?: string;
  readonly keys?: string;
  readonly ops?: readonly string[];
  readonly budget?: string;
  readonly seed?: string;
}

function exitCodeOf({ subjects }: ComplexityReport): number {
  if (subjects.some(({ status, holds }) => status !== 'failed' && holds === false)) return EXIT.broken;
  return subjects.some(({ status }) => status === 'failed') ? EXIT.nothingMeasured : EXIT.done;
}

export async function complexityCommand(flags: ComplexityFlags): Promise<number> {
  const cwd = process.cwd();
  const format = choose(flags.format ?? 'table', ['table', 'json'], '--format');
  const save = saverFor(flags, cwd);
  const bar = new ProgressBar();
  exitOnSignals();
  const report = await measureComplexity(flags.subject ?? [], {
    cwd,
    kind: flags.kind === undefined ? undefined : choose(flags.kind, KIND_NAMES, '--kind'),
    keys: flags.keys === undefined ? undefined : choose(flags.keys, KEY_TYPES, '--keys'),
    operations: namesIn(flags.ops, '--ops'),
    budget: flags.budget,
    seed: flags.seed === undefined ? undefined : wholeNumber(flags.seed, '--seed', 0),
    onStart: (progress) => bar.start(progress),
    onResult: (results) => {
      bar.clear();
      if (format === 'table') print(`${complexityTable(results, terminal())}\n`);
    },
  }).finally(() => bar.clear());
  // Printed even if saving fails, so that the measurement is not lost.
  try {
    save(report);
  } finally {
    if (format === 'json') print(`${JSON.stringify(report, null, 2)}\n`);
  }
  return exitCodeOf(report);
}
