// Apart from the renderers, so that --help and a check of the flags load none of them.
export const FORMATS = [
  'table',
  'json',
  'markdown',
  'csv',
  'html',
  'github-benchmark',
  'github-benchmark-all',
  'bencher',
  'bencher-v1',
  'junit',
] as const;
export type Format = (typeof FORMATS)[number];

/** The formats for people. They draw outlines, and so can show several documents in a row. */
export function drawsOutlines(format: Format): format is 'table' | 'markdown' | 'html' {
  return format === 'table' || format === 'markdown' || format === 'html';
}
