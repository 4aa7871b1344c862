// Builds the library (ESM and CommonJS) and the runner, and copies into the runner's dist what its
// tarball needs in order to work alone. Does nothing when no input has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildPage, inlineKinds, writeSchemas } from './build-assets.mjs';

const root = join(import.meta.dirname, '..');
const library = join(root, 'packages', 'containers');
const runner = join(root, 'packages', 'runner');
const stampFile = join(runner, 'dist', 'inputs.tsbuildinfo');

const INPUTS = [
  'packages/containers/src',
  'packages/containers/tsconfig.json',
  'packages/containers/tsconfig.cjs.json',
  'packages/runner/page',
  'packages/runner/src',
  'packages/runner/tsconfig.json',
  'scenarios',
  'scripts/build.mjs',
  'scripts/build-assets.mjs',
  'tsconfig.base.json',
  'pnpm-lock.yaml',
];

function hashInputs() {
  const hash = createHash('sha256');
  /** @param {string} path */
  const add = (path) => {
    const full = join(root, path);
    if (statSync(full).isDirectory()) for (const name of readdirSync(full).sort()) add(`${path}/${name}`);
    else hash.update(path).update(readFileSync(full));
  };
  for (const input of INPUTS) add(input);
  return hash.digest('hex');
}

/** @param {string} project The path of a tsconfig.json. */
function compile(project) {
  const manifest = createRequire(import.meta.url).resolve('typescript/package.json');
  const tsc = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc);
  const { status } = spawnSync(process.execPath, [tsc, '-p', project], { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const stamp = hashInputs();
const isFresh = existsSync(join(library, 'dist')) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp;
if (!isFresh) {
  // From nothing, so that the output of a deleted source file is never packed.
  for (const folder of [library, runner]) rmSync(join(folder, 'dist'), { recursive: true, force: true });
  compile(join(library, 'tsconfig.json'));
  compile(join(library, 'tsconfig.cjs.json'));
  writeFileSync(join(library, 'dist', 'cjs', 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  for (const format of ['esm', 'cjs']) {
    cpSync(join(library, 'dist', format), join(runner, 'dist', 'containers', format), { recursive: true });
  }
  cpSync(join(root, 'scenarios'), join(runner, 'dist', 'scenarios'), { recursive: true });
  compile(join(runner, 'tsconfig.json'));
  await inlineKinds(runner);
  buildPage(runner);
  await writeSchemas(runner);
  writeFileSync(stampFile, stamp);
}
