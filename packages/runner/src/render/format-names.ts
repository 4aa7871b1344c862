// Apart from the renderers, so that --help and a check of the flags load none of them.
export const FORMATS = ['table', 'json', 'markdown', 'csv', 'html', 'github-benchmark', 'bencher', 'junit'] as const;
export type Format = (typeof FORMATS)[number];

/** A dashboard tracks costs, which a comparison and a recording do not hold. */
export function formatsFor(type: string): Format[] {
  const hasCosts = type === 'run' || type === 'complexity';
  return FORMATS.filter((format) => hasCosts || (format !== 'github-benchmark' && format !== 'bencher'));
}
