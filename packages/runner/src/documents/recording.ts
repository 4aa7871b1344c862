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
  'range-search',
  'top-by-sorting',
  'rescan',
] as const;
export type Pattern = (typeof PATTERNS)[number];

const count = z.int().nonnegative();
const share = amount.max(1);

const place = z.object({
  file: z.string(),
  line: size,
  /** From 1. */
  column: size.optional(),
  function: z.string().nullable(),
  /** Tells whether the line on disk is still the one that ran. */
  lineHash: z.string().optional(),
  /** Where a source map names a file that is not on disk: the line that ran. */
  built: z.object({ file: z.string(), line: size }).optional(),
});
/** A line of the original source. The file is relative to the working folder if it lies inside it. */
export type Place = z.infer<typeof place>;

const repeat = z.object({
  ...place.shape,
  /** The names, in the code, of the collection and of the property that is compared. */
  collection: z.string().optional(),
  key: z.string().optional(),
  calls: count,
  /** The elements in the collection at a call. */
  size: z.object({ mean: amount, max: count }),
  /** The elements that a call visits, on average. */
  visits: count.optional(),
  /** Of the time that the program was busy, from 0 to 1. */
  timeShare: share,
  /** The line that called its function. For a line in a package: the nearest of the user's own, if one was on the stack. */
  caller: place.nullable(),
  /** For a line that has a helper do the work: the helper's. */
  inside: place.optional(),
});
/** A line that was seen to repeat work. */
export type Repeat = z.infer<typeof repeat>;

const observation = repeat.extend({ pattern: z.enum(PATTERNS) });
/** Repeated work of a known kind. */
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
  /** How many times faster the whole program would run. Null when the replacement could not be measured, and under `--scale`. */
  speedup: z.object({ low: amount, high: amount }).nullable(),
  /** The scenario behind `speedup`, if the pattern has one: `ratio` is the cost of `current` over that of `candidate`. */
  measured: z
    .object({ scenario: z.string(), size, current: z.string(), candidate: z.string(), ratio: estimate })
    .nullable(),
});
export type Finding = z.infer<typeof finding>;

/** With a `pattern`, a cure is known, but would not make the program clearly faster. */
const suspect = repeat.extend({ pattern: z.enum(PATTERNS).optional() });
export type Suspect = z.infer<typeof suspect>;

const unbounded = place.extend({ collection: z.string().optional(), size: count, bytes: count, heapShare: share });
/** A collection that only grew, with the line that adds to it. Its bytes are an estimate. */
export type Unbounded = z.infer<typeof unbounded>;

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
    /** The share of the busy time in which repeated work could not have been seen. */
    unseenShare: share.optional(),
    /** The first of the skipped files. */
    skipped: z.array(z.object({ file: z.string(), reason: z.string() })),
  }),
  /** `--scale`: shares are estimates for so many times the data. Counts and sizes are those that were seen. */
  scale: amount.optional(),
  /** Best first. */
  findings: z.array(finding),
  /** The costly lines that were not measured, for want of `--all`. */
  moreFindings: count,
  /** Repeated work that is no finding, the costliest first. */
  suspects: z.array(suspect).optional(),
  unbounded: z.array(unbounded).optional(),
  /** Lines that are cheap today, but whose total cost grows with the square of the size. */
  growing: z.array(observation),
  /** Where the time went, also when no container is to blame. */
  hotspots: z.array(hotspot),
  /** `--fail-above`: it holds when no finding takes more than the share `limit`. */
  gate: z.object({ limit: share, holds: z.boolean() }).nullable(),
  warnings: z.array(z.string()),
});
export type RecordingReport = z.infer<typeof recordingSchema>;
