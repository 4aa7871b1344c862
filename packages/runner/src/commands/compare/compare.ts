import type { BenchReport } from '../../documents/bench.js';
import { blocksPassing, type ComparisonReport } from '../../documents/comparison.js';
import type { ComplexityReport } from '../../documents/complexity.js';
import { headerFor } from '../../documents/header.js';
import type { RunReport } from '../../documents/run.js';
import { compareBenches } from '../../questions/comparison/benches.js';
import { compareRuns, type Judged } from '../../questions/comparison/runs.js';
import { compareSubjects } from '../../questions/comparison/subjects.js';
import { conclude } from '../../questions/comparison/verdict.js';
import { type GateOptions, gateOf } from '../gate.js';

export interface Saved {
  /** Its file, as messages name it. */
  readonly label: string;
  readonly document: RunReport | ComplexityReport | BenchReport;
}

/** Compares two saved documents. Prints nothing and saves nothing. */
export function compareDocuments(base: Saved, head: Saved, options: GateOptions = {}): ComparisonReport {
  const { threshold, strict, metrics } = gateOf(options);
  const [before, after] = [base.document, head.document];

  const rules = { method: 'saved', threshold, metrics } as const;
  let judged: Judged;
  if (before.type === 'run' && after.type === 'run') judged = compareRuns(before, after, rules);
  else if (before.type === 'complexity' && after.type === 'complexity') judged = compareSubjects(before, after, rules);
  else if (before.type === 'bench' && after.type === 'bench') judged = compareBenches(before, after, rules);
  else {
    const types = `${base.label} is a report of ${before.type}, and ${head.label} one of ${after.type}. Give two of a sort.`;
    judged = { findings: [], warnings: [types] };
  }
  // A run drops the rivals that its budget cannot afford. That is listed, and is no reason to doubt the rest.
  const findings = judged.findings.map(({ notCompared, ...finding }) =>
    notCompared && finding.base !== 'late' && finding.head !== 'late' ? { ...finding, notCompared } : finding,
  );
  const { outcome, changes } = conclude(findings, strict);
  const warnings = [...new Set(judged.warnings)];
  for (const { label, document } of [base, head])
    if (document.shard || document.missingShards)
      warnings.push(`${label} lacks shards of its run, so it is compared only in part.`);
  if (before.tool.version !== after.tool.version)
    warnings.push(
      `The reports come from versions ${before.tool.version} and ${after.tool.version} of the advisor, whose own containers and adapters may differ.`,
    );
  if (outcome === 'nothing-compared' && !changes.some(blocksPassing))
    warnings.push('The reports have no figure in common that can gate.');
  else if (changes.some(({ metric, verdict, gates }) => metric === 'time' && verdict === 'unresolved' && gates))
    warnings.push(
      'Times from two moments resolve only large changes. "check --against <git-ref>" resolves small ones.',
    );
  return {
    ...headerFor('comparison', options.cwd ?? process.cwd()),
    method: 'saved',
    base: { label: base.label, environment: before.environment },
    head: { label: head.label, environment: after.environment },
    threshold,
    strict,
    outcome,
    changes,
    warnings,
  };
}
