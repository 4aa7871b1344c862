import type { BenchReport } from '../../documents/bench.js';
import { splitByRuntime } from '../../documents/by-runtime.js';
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

type Rules = Parameters<typeof compareRuns>[2];

/** Both are of one type. */
function compareAlike(before: Saved['document'], after: Saved['document'], rules: Rules): Judged {
  if (before.type === 'run') return compareRuns(before, after as RunReport, rules);
  if (before.type === 'bench') return compareBenches(before, after as BenchReport, rules);
  return compareSubjects(before, after as ComplexityReport, rules);
}

/** What one runtime measured is never held against another's. */
function compareByRuntime(base: Saved, head: Saved, rules: Rules): Judged {
  const [before, after] = [splitByRuntime(base.document), splitByRuntime(head.document)];
  const all = [...new Set([...after.keys(), ...before.keys()])].map((runtime): Judged => {
    const [was, is] = [before.get(runtime), after.get(runtime)];
    if (was && is) return compareAlike(was, is, rules);
    const warning = `${runtime} is not compared, as only ${(was ? base : head).label} was measured on it. Run both with the same --runtime.`;
    return { findings: [], warnings: [warning] };
  });
  return { findings: all.flatMap(({ findings }) => findings), warnings: all.flatMap(({ warnings }) => warnings) };
}

/** Compares two saved documents. Prints nothing and saves nothing. */
export function compareDocuments(base: Saved, head: Saved, options: GateOptions = {}): ComparisonReport {
  const { threshold, strict, metrics } = gateOf(options);
  const [before, after] = [base.document, head.document];

  const rules = { method: 'saved', threshold, metrics } as const;
  let judged: Judged;
  if (before.type === after.type) judged = compareByRuntime(base, head, rules);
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
