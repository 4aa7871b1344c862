// The document of `bench`.
import { z } from 'zod';
import { amount, header, runtime, size } from './parts.js';

const benchmark = z.object({
  /** With `size`, unique for its runtime: a subject's id, a task's name after those of its groups, or a command. */
  id: z.string(),
  /** Absent for a command, which names its own. */
  runtime: runtime.optional(),
  /** From the working directory, with forward slashes. Null for a command. */
  file: z.string().nullable(),
  /** Null for a benchmark that takes no size. */
  size: size.nullable(),
  status: z.enum(['ok', 'failed']),
  /** Why it failed. */
  reason: z.string().nullable(),
  /** The median of `samples` and its 95% interval, which one sample does not give. Null if it failed. */
  nsPerCall: z.object({ median: amount, low: amount.nullable(), high: amount.nullable() }).nullable(),
  /** Nanoseconds for one call, one figure for each process. */
  samples: z.array(z.number().positive()),
  /** Of one call. Null for a command, and where they could not be counted. */
  steps: amount.nullable(),
  /** The resident memory of a command's largest process. Null for a function, and where it could not be read. */
  peakBytes: amount.nullable(),
});
/** One benchmark at one size. */
export type BenchmarkResult = z.infer<typeof benchmark>;

export const benchSchema = z.object({
  ...header.shape,
  type: z.literal('bench'),
  seed: z.int(),
  benchmarks: z.array(benchmark),
});
export type BenchReport = z.infer<typeof benchSchema>;
