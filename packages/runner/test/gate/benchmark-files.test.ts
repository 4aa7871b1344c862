import { relative } from 'node:path';
import { expect, it } from 'vitest';
import { findBenchmarkFiles } from '../../src/candidates/benchmark-files.js';
import { project } from '../cli/project.js';

const TINYBENCH = "import { Bench } from 'tinybench';";
const cwd = project({
  'bench/a.mjs': "import { suite } from './helper.mjs';",
  'bench/helper.mjs': TINYBENCH,
  'bench/data.mjs': `// ${TINYBENCH}\nexport default [1];`,
  'bench/mine.ts': "export default { id: 'parse', run: () => 1 };",
  'benchmark.js': 'var Benchmark = require("benchmark");',
  'perf/sort.mjs': "import {\n  bench,\n} from 'mitata';",
  'src/a.bench.ts': "import { bench } from 'vitest';\nbench('a', () => {});",
  'src/globals.bench.ts': "describe('a', () => {\n  bench('b', () => {});\n});",
  'src/bench.test.ts': TINYBENCH,
  'src/workbench.ts': TINYBENCH,
  'dist/a.bench.js': TINYBENCH,
  'node_modules/x/bench.js': TINYBENCH,
});
const found = (folder, options) =>
  findBenchmarkFiles(folder, options).map(
    ({ file, framework }) => `${relative(cwd, file).replaceAll('\\', '/')} ${framework}`,
  );

it('finds the benchmarks of a project, and no helper, test, output or dependency', () => {
  expect(found(cwd)).toEqual([
    'bench/a.mjs tinybench',
    'bench/mine.ts subject',
    'benchmark.js benchmark',
    'perf/sort.mjs mitata',
    'src/a.bench.ts vitest',
    'src/globals.bench.ts vitest',
  ]);
});

it('takes a file of any name in a folder that was named', () => {
  expect(found(`${cwd}/src`, { anyName: true })).toContain('src/workbench.ts tinybench');
});
