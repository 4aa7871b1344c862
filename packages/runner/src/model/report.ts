// The JSON documents. Programs read them, so fields are added but never renamed, removed or given another meaning.
import type { CandidateSource } from './candidate.js';
import type { ComplexityClass, Guarantee, KeyType, KindName, Objective } from './vocabulary.js';

export const SCHEMA_VERSION = 1;

/** A figure with its 95% interval. The bounds are null when there were too few samples to tell. */
export interface Estimate {
  value: number;
  low: number | null;
  high: number | null;
}

export interface Environment {
  node: string;
  v8: string;
  cpu: string;
  cores: number;
  os: string;
  arch: string;
  commit: string | null;
  /** Whether tracked files differed from that commit. */
  dirty: boolean | null;
}

/** One part of a run that was split over machines. */
export interface Shard {
  /** From 1 to `count`. */
  index: number;
  count: number;
  /** What all the shards measure between them, by name. It is dealt out in turn: the first name to shard 1. */
  plan: string[];
}

/** What every document starts with. */
export interface DocumentHeader<Type extends string> {
  schemaVersion: typeof SCHEMA_VERSION;
  type: Type;
  tool: { name: string; version: string };
  createdAt: string;
  environment: Environment;
  /** Only in the document of one shard. */
  shard?: Shard;
  /** Only in a document that was merged without some of its shards. */
  missingShards?: Shard[];
}

export interface Measurement {
  size: number;
  nsPerOp: { median: number; low: number | null; high: number | null };
  /** Nanoseconds an operation, one figure for each process. */
  samples: number[];
  /** The share of the workload that a process replayed: below 1 for a candidate too slow for all of it. */
  coverage: number;
  stepsPerOp: number | null;
  /** How many operations the steps were counted over. Counts over different stretches cannot be compared. */
  stepOperations: number | null;
  bytesPerElement: number | null;
  worstPauseNs: number | null;
  /** The worst pause of each process. Empty unless the objective is `worst-pause`. */
  pauseSamples: number[];
}

/** Between the sizes `from` and `to`, the time of an operation jumps by `factor`. */
export interface Cliff {
  from: number;
  to: number;
  factor: number;
}

export interface Complexity {
  class: ComplexityClass;
  /** The classes that the data cannot tell apart, cheapest first. `class` is one of them. */
  plausible: ComplexityClass[];
  /** The slope of cost against size on log axes. */
  exponent: Estimate;
  basis: 'steps' | 'time';
  cliffs: Cliff[];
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
