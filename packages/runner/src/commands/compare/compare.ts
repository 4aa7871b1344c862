import { InputError } from '../../base/errors.js';
import { parseThreshold } from '../../base/quantity.js';
import { quote } from '../../base/quote.js';
import { didYouMean, matchName } from '../../base/suggest.js';
import type { ComparisonReport, Metric } from '../../documents/comparison.js';
import type { ComplexityReport } from '../../documents/complexity.js';
import { headerFor } from '../../documents/header.js';
import type { RunReport } from '../../documents/run.js';
import { compareRuns, type Judged } from '../../questions/comparison/runs.js';
import { compareSubjects } from '../../questions/comparison/subjects.js';
import { conclude } from '../../questions/comparison/verdict.js';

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
  const chosen = metrics.map((typed) => {
    const metric = matchName(typed, CHOOSABLE);
    if (metric === undefined)
      throw new InputError(`--metrics: ${quote(typed)} is not known. ${didYouMean(typed, CHOOSABLE)}`);
    return metric;
  });
  return { threshold: parseThreshold(threshold, '--threshold'), strict, metrics: new Set(chosen) };
}

export interface Saved {
  /** Its file, as messages name it. */
  readonly label: string;
  readonly document: RunReport | ComplexityReport;
}

/** Compares two saved documents. Prints nothing and saves nothing. */
export function compareDocuments(base: Saved, head: Saved, options: GateOptions = {}): ComparisonReport {
  const { threshold, strict, metrics } = gateOf(options);
  const [before, after] = [base.document, head.document];

  const rules = { method: 'saved', threshold, metrics } as const;
  let judged: Judged;
  if (before.type === 'run' && after.type === 'run') judged = compareRuns(before, after, rules);
  else if (before.type === 'complexity' && after.type === 'complexity') judged = compareSubjects(before, after, rules);
  else {
    const types = `${base.label} is a report of ${before.type}, and ${head.label} one of ${after.type}. Give two of a sort.`;
    judged = { findings: [], warnings: [types] };
  }
  const { outcome, changes } = conclude(judged.findings, strict);
  const warnings = [...new Set(judged.warnings)];
  for (const { label, document } of [base, head])
    if (document.shard || document.missingShards)
      warnings.push(`${label} lacks shards of its run, so it is compared only in part.`);
  if (before.tool.version !== after.tool.version)
    warnings.push(
      `The reports come from versions ${before.tool.version} and ${after.tool.version} of the advisor, whose own containers and adapters may differ.`,
    );
  if (outcome === 'nothing-compared') warnings.push('The reports have no figure in common that can gate.');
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
