import { z } from 'zod';
import { PATTERNS, type RecordingReport } from './recording.js';
import { amount, estimate, header, size } from './schema-parts.js';

const count = z.int().nonnegative();
const share = amount.max(1);
const place = { file: z.string(), line: size, function: z.string().nullable() };

const observation = {
  ...place,
  pattern: z.enum(PATTERNS),
  calls: count,
  size: z.looseObject({ mean: amount, max: count }),
  timeShare: share,
  caller: z.looseObject(place).nullable(),
};

const finding = z.looseObject({
  ...observation,
  related: z.array(z.looseObject(observation)),
  advice: z.looseObject({
    use: z.string(),
    why: z.string(),
    caveats: z.array(z.string()),
    alternatives: z.array(z.string()),
  }),
  speedup: z.looseObject({ low: amount, high: amount }).nullable(),
  measured: z
    .looseObject({ scenario: z.string(), size, current: z.string(), candidate: z.string(), ratio: estimate })
    .nullable(),
});

export const recordingSchema: z.ZodType<RecordingReport> = z.looseObject({
  ...header,
  type: z.literal('recording'),
  program: z.looseObject({
    name: z.string(),
    exitCode: z.int().nullable(),
    signal: z.string().nullable(),
    elapsedMs: amount,
    busyMs: amount,
  }),
  watched: z.looseObject({
    processes: count,
    threads: count,
    files: count,
    skippedFiles: count,
    skipped: z.array(z.looseObject({ file: z.string(), reason: z.string() })),
  }),
  findings: z.array(finding),
  moreFindings: count,
  growing: z.array(z.looseObject(observation)),
  hotspots: z.array(z.looseObject({ ...place, timeShare: share })),
  gate: z.looseObject({ limit: share, holds: z.boolean() }).nullable(),
  warnings: z.array(z.string()),
});
