// The document of `record`. It holds places, counts and sizes: never a key, a value, an argument or a line of source.
import { z } from 'zod';
import { amount, estimate, header, size } from './parts.js';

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
  'recomputed',
] as const;
export type Pattern = (typeof PATTERNS)[number];

const count = z.int().nonnegative();
const share = amount.max(1);

const place = z.object({ file: z.string(), line: size, function: z.string().nullable() });
/** A line of the original source. The file is relative to the working folder if it lies inside it. */
export type Place = z.infer<typeof place>;

const observation = z.object({
  ...place.shape,
  pattern: z.enum(PATTERNS),
  calls: count,
  /** The elements in the collection at a call. */
  size: z.object({ mean: amount, max: count }),
  /** Of the time that the program was busy, from 0 to 1. */
  timeShare: share,
  /** For a line in a package: the line of the user's own code that led to it, if one was on the stack. */
  caller: place.nullable(),
});
/** What a line was seen to do. */
export type Observation = z.infer<typeof observation>;

const advice = z.object({
  /** The cheapest replacement: a builtin wherever one does the job. */
  use: z.string(),
  why: z.string(),
  /** What would behave differently. */
  caveats: z.array(z.string()),
  /** Other replacements, the cheapest first. */
  alternatives: z.array(z.string()),
});
export type FindingAdvice = z.infer<typeof advice>;

const finding = z.object({
  ...observation.shape,
  /** Other lines that need the same cure. `timeShare` includes theirs, `calls` does not. */
  related: z.array(observation),
  advice,
  /** How many times faster the whole program would run. Null when the replacement could not be measured. */
  speedup: z.object({ low: amount, high: amount }).nullable(),
  /** The scenario behind `speedup`: `ratio` is the cost of `current` over that of `candidate`. */
  measured: z
    .object({ scenario: z.string(), size, current: z.string(), candidate: z.string(), ratio: estimate })
    .nullable(),
});
export type Finding = z.infer<typeof finding>;

const hotspot = place.extend({ timeShare: share });
export type Hotspot = z.infer<typeof hotspot>;

export const recordingSchema = z.object({
  ...header.shape,
  type: z.literal('recording'),
  program: z.object({
    /** The executable's name, without its arguments. */
    name: z.string(),
    exitCode: z.int().nullable(),
    signal: z.string().nullable(),
    elapsedMs: amount,
    /** The time that its threads ran, without waiting and without the recorder's own work. */
    busyMs: amount,
  }),
  watched: z.object({
    processes: count,
    threads: count,
    files: count,
    /** The files that ran as they are, without probes. */
    skippedFiles: count,
    /** The first of those. */
    skipped: z.array(z.object({ file: z.string(), reason: z.string() })),
  }),
  /** Best first. */
  findings: z.array(finding),
  /** The costly lines that were not measured, for want of `--all`. */
  moreFindings: count,
  /** Lines that are cheap today, but whose total cost grows with the square of the size. */
  growing: z.array(observation),
  /** Where the time went, also when no container is to blame. */
  hotspots: z.array(hotspot),
  /** `--fail-above`: it holds when no finding takes more than the share `limit`. */
  gate: z.object({ limit: share, holds: z.boolean() }).nullable(),
  warnings: z.array(z.string()),
});
export type RecordingReport = z.infer<typeof recordingSchema>;
