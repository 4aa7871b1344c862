// The library's model-based tests, on every engine.
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';
import { Workspace } from '../../dist/engine/workspace.js';
import { project } from '../cli/project.js';
import { OTHERS, onEach } from './installed.js';

const LIBRARY = join(import.meta.dirname, '../../../containers/test');
const FILES = ['sequence/model', 'ordered/model', 'hashed/map-model', 'hashed/set-model', 'hashed/multi-model'];
const MORE = ['heap/heaps', 'hashed/bit-set', 'ordered/interval-map', 'handles/slot-map'];
const standIn = (name) => join(import.meta.dirname, 'stand-ins', `${name}.mjs`);

const outfile = join(project(), 'tests.mjs');
buildSync({
  stdin: {
    contents: `import assert from 'node:assert/strict';
      import fc from 'fast-check';
      import { test } from 'vitest';
      ${[...FILES, ...MORE].map((file) => `import './${file}.test.ts';`).join('\n')}
      test('a wrong model', () => fc.assert(fc.property(fc.nat(), (n) => assert.deepEqual([[n, 0]], [[n, -0]]))));
      export { runTests } from 'vitest';`,
    resolveDir: LIBRARY,
  },
  alias: {
    vitest: standIn('vitest'),
    'node:assert/strict': standIn('assert'),
    'node:util': standIn('assert'),
    'node:timers/promises': standIn('assert'),
    'fast-check': standIn('fast-check'),
    'real-fast-check': fileURLToPath(import.meta.resolve('fast-check')),
  },
  ...{ outfile, bundle: true, format: 'esm', target: 'es2022', keepNames: true, ignoreAnnotations: true },
});

onEach(['node', ...OTHERS], 'passes the library’s model-based tests', async (_, program) => {
  const { count, failures } = await Workspace.use({ seed: 1, program }, (workspace) =>
    workspace.call(pathToFileURL(outfile), 'runTests', [], 280_000),
  );
  expect(failures).toEqual([expect.stringMatching(/^a wrong model: /)]);
  expect(count).toBeGreaterThan(30);
});
