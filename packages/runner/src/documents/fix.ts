// The document of `fix`. It is the only one that holds source text.
import { z } from 'zod';
import { amount, estimate, header, size } from './parts.js';

export const CURES = [
  'index',
  'remove-duplicates',
  'change-in-place',
  'moving-index',
  'compute-once',
  'counter',
] as const;
export type CureName = (typeof CURES)[number];

const fix = z.object({
  /** Relative to the working folder if it lies inside it. The line is that of the file as it was. */
  file: z.string(),
  line: size,
  /** What `record` saw there. Null for repeated work that it has no name for. */
  pattern: z.string().nullable(),
  /** `manual`: there is no mechanical cure. */
  status: z.enum(['verified', 'rejected', 'manual']),
  cure: z.enum(CURES).nullable(),
  /** What the patch does, or the advice for a change by hand. */
  summary: z.string(),
  /** Whether the patch gives the same results for every input. It then assumes nothing. */
  safe: z.boolean(),
  assumes: z.array(z.string()),
  /** Why it was rejected, or has no patch. */
  reason: z.string().nullable(),
  diff: z.string().nullable(),
  /** How many times faster the whole program ran. */
  speedup: estimate.nullable(),
  /** How many earlier patches were in place on both sides of `speedup`. */
  onTopOf: z.int().nonnegative(),
  /** The calls at which the old and the new code were compared. */
  comparedCalls: z.int().nonnegative(),
  /** For a line in `node_modules`: its package, and the name that patch-package gives to a patch for it. */
  package: z.object({ name: z.string(), patchName: z.string() }).nullable(),
  written: z.boolean(),
});
export type Fix = z.infer<typeof fix>;

export const fixSchema = z.object({
  ...header.shape,
  type: z.literal('fix'),
  program: z.object({
    /** As a shell would take it. */
    command: z.string(),
    elapsedMs: amount,
    /** Whether unpatched runs printed the same, so that patched ones could be held to it. */
    isRepeatable: z.boolean(),
  }),
  /** The command of `--test`. */
  test: z.string().nullable(),
  fixes: z.array(fix),
  /** With all verified patches, against none. */
  speedup: estimate.nullable(),
  /** Where `--patch` saved them. */
  patchFile: z.string().nullable(),
  warnings: z.array(z.string()),
});
export type FixReport = z.infer<typeof fixSchema>;
