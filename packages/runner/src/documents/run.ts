// The JSON documents. Programs read them, so fields are added but never renamed, removed or given another meaning.
import type { Estimate } from '../base/estimate.js';
import type { ComplexityClass, Guarantee, KeyType, Objective } from '../base/vocabulary.js';
import type { CandidateSource } from '../candidates/candidate.js';
import type { KindName } from '../kinds/kinds.js';
import type { Complexity, DocumentHeader, Environment } from './parts.js';

export interface Measurement {
  size: number;
  nsPerOp: { median: number; low: number | null; high: number | null };
  /** Nanoseconds an operation, one figure for each process. */
  samples: number[];
  /** The share of the workload that a process replayed: below 1 for a candidate too slow for all of it. */
  coverage: number;
  /** The true time may be higher: only part of a workload whose cost can build up was replayed. Older reports lack it. */
  lowerBound?: boolean;
  stepsPerOp: number | null;
  /** How many operations the steps were counted over. Counts over different stretches cannot be compared. */
  stepOperations: number | null;
  bytesPerElement: number | null;
  worstPauseNs: number | null;
  /** The worst pause of each process. Empty unless the objective is `worst-pause`. */
  pauseSamples: number[];
}

export interface CandidateResult {
  id: string;
  source: CandidateSource;
  status: 'ok' | 'excluded' | 'failed';
  reason: string | null;
  /** The scenario's operations that the container lacks, and that its adapter emulates. */
  emulated: string[];
  measurements: Measurement[];
  /** The sizes that could not be measured. */
  skipped: { size: number; reason: string }[];
  /** Null with fewer than three measured sizes. */
  complexity: Complexity | null;
}

export interface SizeRange {
  from: number;
  to: number;
  candidate: string;
}

export interface Recommendation {
  candidate: string;
  /** The size that decided: the target, or the nearest size below it at which anything could be measured. */
  size: number;
  tiedWith: string[];
  /** The rivals that the samples could neither beat nor tie. Older reports lack it. */
  undecided?: string[];
  /** The cost of the current container, or else of the best builtin or rival, over that of the recommended one. */
  against: { candidate: string; size: number; ratio: Estimate } | null;
  /** The winner over the measured range. A boundary between two measured sizes is interpolated. */
  bySize: SizeRange[];
  /** The likely winner past the largest measured size. */
  beyond: (SizeRange & { estimated: true }) | null;
  reason: string;
  snippet: string;
  caveats: string[];
}

export interface ScenarioResult {
  name: string;
  description: string | null;
  kind: KindName;
  keys: KeyType;
  requires: Guarantee[];
  objective: Objective;
  current: string | null;
  targetSize: number;
  /** Equal for two runs exactly when they replayed the same operations. It reveals no key. */
  workloadId: string;
  threshold: number | null;
  /** For each size: the harness's own cost, which every time includes, and the share of look-ups that hit. */
  sizes: { size: number; harnessNsPerOp: number | null; hitRate: number | null }[];
  candidates: CandidateResult[];
  /** Null when no candidate could be measured. */
  recommendation: Recommendation | null;
  expectation: { candidate: string | null; complexity: ComplexityClass | null; holds: boolean; reason: string } | null;
  warnings: string[];
  elapsedMs: number;
  /** Only in a document that was merged from shards: where this scenario was measured. */
  environment?: Environment;
}

export interface RunReport extends DocumentHeader<'run'> {
  seed: number;
  scenarios: ScenarioResult[];
}
