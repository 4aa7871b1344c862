import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { binOf, LIBRARY, Project } from './project.js';
import { CONTAINERS, HANDLES, HELPERS, MAPS, SETS, SMOKE, SMOKE_RESULT } from './roster.js';

const project = new Project('containers');

describe.each([
  ['import', 'mjs', `import * as library from '${LIBRARY}';`],
  ['require', 'cjs', `const library = require('${LIBRARY}');`],
])('by %s', (_, extension, load) => {
  const evaluate = (expression) =>
    JSON.parse(project.node(project.write(`use.${extension}`, `${load} console.log(JSON.stringify(${expression}));`)));

  it('exports the pinned names and no others', () => {
    expect(evaluate('Object.keys(library).sort()')).toEqual([...CONTAINERS, ...HANDLES, ...HELPERS].sort());
  });

  it('gives working containers', () => {
    expect(evaluate(SMOKE)).toEqual(SMOKE_RESULT);
  });
});

const typed = (name, parameters) => {
  if (name === 'IntHashSet' || name === 'BitSet') return `new library.${name}()`;
  if (name === 'IntHashMap') return `new library.${name}<string>()`;
  return `new library.${name}<${parameters}>(${name === 'LruCache' ? 1 : ''})`;
};

const CONSUMER = `
import * as library from '${LIBRARY}';

export const maps: Map<number, string>[] = [${MAPS.map((name) => typed(name, 'number, string'))}];
export const sets: Set<number>[] = [${SETS.map((name) => typed(name, 'number'))}];
export const views: [ReadonlyMap<number, string>[], ReadonlySet<number>[]] = [maps, sets];
export const pairs = new library.HashMap<[number, number], string>([], library.tupleKeys);
export const view: Int32Array = new library.TypedVector(Int32Array, [1]).view();
export const compare: library.Comparator<string> = library.descending;

class Texture extends library.RefCounted {
  width = 1;
  [Symbol.dispose](): void {}
}
class Dialog extends library.Trackable {
  title = '';
}

export function scoped(): [number, number, number, string | undefined] {
  using unique = new library.UniqueHandle(1, (value) => value.toFixed());
  using shared = unique.share();
  using locked = shared.weak().lock();
  using texture = new library.IntrusiveHandle(new Texture());
  using dialog: library.Trackable = new Dialog();
  using owner = new library.Vector([texture.clone()], { dispose: true });
  using slots = new library.SlotMap<string>([], { dispose: (text) => text.trim() });
  // @ts-expect-error: a handle keeps the type of its value.
  locked?.get().trim();
  // @ts-expect-error: so does a container.
  slots.insert(1);
  // @ts-expect-error: only a RefCounted has a count.
  new library.IntrusiveHandle({});
  return [shared.get(), texture.get().width, owner.length, new library.TrackedRef(dialog, Dialog).get()?.title];
}
`;

describe.each(['es2022', 'esnext'])('under lib %s', (lib) => {
  it.each([
    ['node16', 'mts', 'node16'],
    ['node16', 'cts', 'node16'],
    ['bundler', 'ts', 'esnext'],
  ])('type-checks for a strict consumer: %s resolution, .%s', (moduleResolution, extension, module) => {
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      skipLibCheck: false,
      noEmit: true,
      target: 'es2022',
      types: [],
      lib: [lib],
      module,
      moduleResolution,
    };
    const files = [project.write(`consumer.${extension}`, CONSUMER)];
    const config = project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
    expect(project.node(binOf('typescript', 'tsc'), '-p', config)).toBe('');
  });
});

it('has no `any` in its declarations', () => {
  const names = readdirSync(project.installed, { recursive: true, encoding: 'utf8' });
  const declarations = names.filter((name) => name.endsWith('.d.ts'));
  const code = (name) => readFileSync(join(project.installed, name), 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
  expect(declarations).toContain(join('dist', 'esm', 'index.d.ts'));
  expect(declarations.filter((name) => /\bany\b/.test(code(name)))).toEqual([]);
});

it('ships its build, README and licence, and depends on nothing', () => {
  expect(readdirSync(project.installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  const manifest = JSON.parse(readFileSync(join(project.installed, 'package.json'), 'utf8'));
  expect(Object.keys(manifest).filter((key) => /dependencies$/i.test(key))).toEqual([]);
});

it('passes publint', () => {
  expect(project.node(binOf('publint', 'publint'), 'run', project.tarball, '--strict')).not.toMatch(/Errors|Warnings/);
});

it('passes arethetypeswrong', () => {
  const attw = binOf('@arethetypeswrong/cli', 'attw');
  expect(project.node(attw, project.tarball, '--no-definitely-typed')).toContain('No problems found');
});

it('bundles Deque alone into under 3.5 KB, minified and gzipped', () => {
  const entry = project.write('deque.js', `import { Deque } from '${LIBRARY}'; console.log(new Deque([7, 8]).pop());`);
  const [bundle] = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  expect(project.node(project.write('bundle.js', bundle.text)).trim()).toContain('8');
  expect(gzipSync(bundle.contents).length).toBeLessThan(3500);
});
