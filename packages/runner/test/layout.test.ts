import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';

/** A folder imports only from those before it. */
const LAYERS =
  'base stats kinds scenario candidates documents system engine questions watch render commands cli index.ts'.split(
    ' ',
  );

const SRC = join(import.meta.dirname, '..', 'src');
const sources = readdirSync(SRC, { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.c?ts$/.test(path))
  .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(SRC, path), 'utf8')]);

const layerOf = (path) => LAYERS.indexOf(path.split('/')[0]);
const commandOf = (path) => /^commands\/([^/]+)\//.exec(path)?.[1];

function breachesOf(path, source) {
  const code = source.replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  const imports = Array.from(code.matchAll(/\b(?:from |import |import\(|require\()\s*'([^']+)'/g), ([, name]) => name);
  const targets = imports.filter((name) => name.startsWith('.')).map((name) => posix.join(posix.dirname(path), name));
  const isOtherCommand = (target) =>
    path.startsWith('commands/') && commandOf(target) !== undefined && commandOf(target) !== commandOf(path);
  const nodeApis = [
    ...imports.filter((name) => name.startsWith('node:')),
    ...(code.match(/\bprocess\.\w+|\bBuffer\b/g) ?? []),
  ];
  return [
    ...(layerOf(path) < 0 ? ['is in no layer'] : []),
    ...targets
      .filter((target) => layerOf(target) > layerOf(path) || isOtherCommand(target))
      .map((to) => `imports ${to}`),
    ...(path.startsWith('engine/worker/') ? nodeApis.map((name) => `uses ${name}`) : []),
  ];
}

test('a folder imports only from those before it, no command imports another, and the worker needs no Node', () => {
  const breaches = sources.flatMap(([path, source]) => breachesOf(path, source).map((breach) => `${path} ${breach}`));
  expect(sources.map(([path]) => path)).toContain('cli/main.ts');
  expect(breaches).toEqual([]);
});

test.each([
  ['stats/a.ts', "import type { B } from '../kinds/b.js';", 'imports kinds/b.js'],
  ['commands/run/a.ts', "await import('../check/b.js');", 'imports commands/check/b.js'],
  ['commands/a.ts', "export { b } from './run/b.js';", 'imports commands/run/b.js'],
  ['engine/worker/a.ts', "import 'node:fs';", 'uses node:fs'],
  ['engine/worker/a.ts', 'process.exit();', 'uses process.exit'],
  ['engine/worker/a.ts', 'Buffer.alloc(1);', 'uses Buffer'],
  ['misc/a.ts', '', 'is in no layer'],
])('%s may not say: %s', (path, source, breach) => {
  expect(breachesOf(path, source)).toEqual([breach]);
});
