// The document of the `record` command. Fields are added but never renamed, removed or given another meaning.
// It holds places, counts and sizes: never a key, a value, an argument or a line of the program's source.

import type { Estimate } from '../base/estimate.js';
import type { DocumentHeader } from './parts.js';

export const PATTERNS = [
  'array-queue',
  'linear-search',
  'array-removal',
  'sort-after-insert',
  'scan-for-least',
  'copy-on-update',
  'count-keys',
  'map-as-queue',
  'string-key',
] as const;
export type Pattern = (typeof PATTERNS)[number];

/** A line of the original source. The file is relative to the working folder if it lies inside it. */
export interface Place {
  file: string;
  line: number;
  function: string | null;
}

/** What a line was seen to do. */
export interface Observation extends Place {
  pattern: Pattern;
  calls: number;
  /** The elements in the collection at a call. */
  size: { mean: number; max: number };
  /** Of the time that the program was busy, from 0 to 1. */
  timeShare: number;
  /** For a line in a package: the line of the user's own code that led to it, if one was on the stack. */
  caller: Place | null;
}

export interface FindingAdvice {
  /** The cheapest replacement: a builtin wherever one does the job. */
  use: string;
  why: string;
  /** What would behave differently. */
  caveats: string[];
  /** Other replacements, the cheapest first. */
  alternatives: string[];
}

export interface Finding extends Observation {
  /** Other lines that need the same cure. `timeShare` includes theirs, `calls` does not. */
  related: Observation[];
  advice: FindingAdvice;
  /** How many times faster the whole program would run. Null when the replacement could not be measured. */
  speedup: { low: number; high: number } | null;
  /** The scenario behind `speedup`: `ratio` is the cost of `current` over that of `candidate`. */
  measured: { scenario: string; size: number; current: string; candidate: string; ratio: Estimate } | null;
}

export interface Hotspot extends Place {
  timeShare: number;
}

export interface RecordingReport extends DocumentHeader<'recording'> {
  program: {
    /** The executable's name, without its arguments. */
    name: string;
    exitCode: number | null;
    signal: string | null;
    elapsedMs: number;
    /** The time that its threads ran, without waiting and without the recorder's own work. */
    busyMs: number;
  };
  watched: {
    processes: number;
    threads: number;
    files: number;
    /** The files that ran as they are, without probes. */
    skippedFiles: number;
    /** The first of those. */
    skipped: { file: string; reason: string }[];
  };
  /** Best first. */
  findings: Finding[];
  /** The costly lines that were not measured, for want of `--all`. */
  moreFindings: number;
  /** Lines that are cheap today, but whose total cost grows with the square of the size. */
  growing: Observation[];
  /** Where the time went, also when no container is to blame. */
  hotspots: Hotspot[];
  /** `--fail-above`: it holds when no finding takes more than the share `limit`. */
  gate: { limit: number; holds: boolean } | null;
  warnings: string[];
}
