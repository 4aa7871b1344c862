import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { DIST, project } from '../cli/project.js';

/** Set this to run the suite on another version of Node. */
const NODE = process.env.LOADER_TEST_NODE ?? process.execPath;
const LOAD = `
  import { loadUserModule } from '${DIST}candidates/user-module.js';
  const result = await loadUserModule(process.argv[1]).catch((error) => ({ name: error.name, message: error.message }));
  console.log(JSON.stringify(result));`;

async function load(folder, entry, { script = LOAD, env = {} } = {}) {
  const options = { cwd: folder, env: { ...process.env, ...env } };
  const args = ['--throw-deprecation', '--input-type=module', '-e', script, `${folder}/${entry}`];
  return JSON.parse((await promisify(execFile)(NODE, args, options)).stdout);
}

const PROJECT = {
  'tsconfig.json': '{ /* comment */ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
  'bare.ts': 'export const bare: number = 1;',
  'source.ts': 'export const source: number = 2;',
  'source.js': 'throw new Error("an old build");',
  'folder/index.ts': 'export const folder: number = 3;',
  'data.json': '{ "four": 4 }',
  'lib/aliased.ts': 'export enum Level { Five = 5 }\nexport class Box { constructor(readonly value: number) {} }',
  'old.cts': 'import os = require("node:os");\nconst seven: number = os.EOL ? 7 : 0;\nexport = { seven };',
  'node_modules/opaque/package.json': '{ "name": "opaque" }',
  'node_modules/opaque/index.js': 'module.exports = Object.fromEntries([["eight", 8]]);',
  'node_modules/opaque/deep.js': 'module.exports = 9;',
  'node_modules/modern/package.json': '{ "name": "modern", "type": "module", "exports": { "import": "./m.js" } }',
  'node_modules/modern/m.js': 'export const ten = 10;',
};
const ENTRY = `
import { defineCandidate } from 'container-advisor';
import { Deque } from 'container-advisor/containers';
import { Box, Level } from '@lib/aliased';
import { ten } from 'modern';
import { eight } from 'opaque';
import * as opaque from 'opaque';
import nine from 'opaque/deep';
import { bare } from './bare';
import data, { four } from './data.json';
import { folder } from './folder';
import { seven } from './old.cjs';
import { source } from './source.js';
const found: unknown[] = [bare, source, folder, data.four, Level.Five, new Box(6).value, seven, eight, nine, ten];
export default [...found, four, opaque.eight, require('./bare').bare, typeof __dirname, new Deque([1]).length, typeof defineCandidate];`;

describe.concurrent('loading', () => {
  test.for([
    ['main.ts', '{ "type": "module" }'],
    ['main.ts', '{}'],
    ['main.mts', '{}'],
    ['main.cts', '{ "type": "commonjs" }'],
  ])('%s under %s imports files, JSON, aliases, packages and the advisor', async ([entry, manifest]) => {
    const folder = project({ ...PROJECT, 'package.json': manifest, [entry]: ENTRY });
    expect(await load(folder, entry)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 4, 8, 1, 'string', 1, 'function']);
  });

  test.for([
    ['a.mjs', 'export default 1;'],
    ['a.js', 'export default [1];'],
    ['a.js', 'module.exports = 1;'],
    ['a.cjs', 'Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = [1];'],
    ['a.cts', 'const one: number = require("./bare").bare;\nmodule.exports = one;'],
    ['a.ts', 'import { bare } from "./bare";\nexport = bare;'],
    ['a.ts', 'import one from "./compiled.js";\nexport default one;'],
    ['a.ts', 'import data from "./data.json" with { type: "json" };\nexport default data.four / 4;'],
    ['a.ts', 'export default (await import("./bare")).bare;'],
    ['a.mjs', 'export { default } from "./between.mjs";'],
    ['a.cjs', 'module.exports = new (require("container-advisor/containers").Deque)([0]).length;'],
  ])('%s gives its default export: %s', async ([entry, text]) => {
    const folder = project({
      ...PROJECT,
      'compiled.js': 'exports.__esModule = true; exports.default = 1;',
      'between.mjs': 'import "container-advisor";\nexport { bare as default } from "./bare.ts";',
      [entry]: text,
    });
    expect(await load(folder, entry)).toEqual([1]);
  });

  test('TypeScript runs as it is written, with no helpers and no getters', async () => {
    const folder = project({
      'twice.ts': 'export const twice = (n: number): number => 2 * n;',
      'a.ts': 'import { twice } from "./twice";\nexport default String((n: number) => () => twice(n));',
    });
    expect(await load(folder, 'a.ts')).toEqual(['(n) => () => twice(n)']);
  });

  test('plain JavaScript loads with no hooks', async () => {
    const folder = project({ 'a.cjs': 'module.exports = ".cts" in require.extensions || process.sourceMapsEnabled;' });
    expect(await load(folder, 'a.cjs')).toEqual([false]);
  });

  test('a later process takes compiled files from the scratch folder, and needs no compiler', async () => {
    const folder = project({ 'a.ts': 'export default 1 as number;' });
    const env = { CONTAINER_ADVISOR_SCRATCH: project({}) };
    expect(await load(folder, 'a.ts', { env })).toEqual([1]);
    expect(readdirSync(env.CONTAINER_ADVISOR_SCRATCH)).toHaveLength(1);
    const broken = { ESBUILD_BINARY_PATH: `${folder}/a.ts` };
    expect(await load(folder, 'a.ts', { env: broken })).toHaveProperty('message');
    expect(await load(folder, 'a.ts', { env: { ...env, ...broken } })).toEqual([1]);
  });

  test.for([
    ['a.ts', 'import "./b";', 'b.ts', 'type A = 1;\n\nconst = 1;', 'InputError', /^b\.ts:3: Expected identifier/],
    ['a.mjs', 'import "./b.mjs";', 'b.mjs', '\nconst = 1;', 'InputError', /^b\.mjs:2: Expected identifier/],
    ['a.ts', 'import "./b";', 'b.ts', '\nimport "absent";', 'InputError', /^b\.ts:2: Could not resolve "absent"/],
    [
      'a.ts',
      'type A = 1;\n\nexport { x } from "./b";',
      'b.ts',
      'export {};',
      'InputError',
      /^a\.ts:3: .*export named 'x'/,
    ],
    ['a.ts', 'import "./b";', 'b.ts', 'type A = 1;\n\n\nthrow new Error("no");', 'Error', /^no \(b\.ts:4\)$/],
    ['a.cjs', 'require("./b.cjs");', 'b.cjs', '\nnull.x;', 'Error', /\(b\.cjs:2\)$/],
    ['a.txt', '', 'b.ts', '', 'InputError', /^a\.txt: this is not a module/],
  ])('an error names its file and line: %s, %s, %s, %j', async ([entry, text, other, otherText, name, message]) => {
    const folder = project({ [entry]: text, [other]: otherText });
    expect(await load(folder, entry)).toEqual({ name, message: expect.stringMatching(message) });
  });
});
