import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KIND_NAMES, KINDS } from '../../dist/kinds/kinds.js';

test('a measured process gets every definition from one module', () => {
  expect(readFileSync(new URL('../../dist/kinds/kinds.js', import.meta.url), 'utf8')).not.toMatch(/^import /m);
});

test.for(KIND_NAMES)('the built definition of a %s finds its model and its replay loop', async (name) => {
  expect((await KINDS[name].model()).prototype.step).toBeTypeOf('function');
  expect((await KINDS[name].replayer())({}, { kind: name, keys: 'int', values: 'int' }).replay).toBeTypeOf('function');
});
