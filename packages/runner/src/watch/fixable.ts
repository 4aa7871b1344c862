import type { Pattern } from '../documents/recording.js';

/** The patterns for which `fix` has a rewrite to try. */
export const FIXABLE: readonly Pattern[] = [
  'linear-search',
  'copy-on-update',
  'array-queue',
  'count-keys',
  'recomputed',
];
