import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chartOf } from './chart.js';
import type { Results } from './results.js';
import { reportOf } from './tables.js';

const FIGURES = /(<!-- figures:start -->\n)[\s\S]*(<!-- figures:end -->)/;

/** Replaces the figures in `folder`'s benchmarks.md, and draws their chart beside it. The prose stays. */
export function writePage(folder: string, results: Results): void {
  const file = join(folder, 'benchmarks.md');
  const page = readFileSync(file, 'utf8');
  if (!FIGURES.test(page)) throw new Error(`${file} has no <!-- figures:start --> and <!-- figures:end --> lines.`);
  const figures = `![The ratios of the table below, as a chart](benchmarks.svg)\n\n${reportOf(results)}`;
  writeFileSync(join(folder, 'benchmarks.svg'), `${chartOf(results)}\n`);
  writeFileSync(
    file,
    page.replace(FIGURES, (_, start, end) => `${start}\n${figures}\n\n${end}`),
  );
}
