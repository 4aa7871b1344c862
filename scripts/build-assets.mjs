// What the runner's package needs beyond compiling: the HTML report's script and style, the JSON Schemas, and the kinds.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, buildSync } from 'esbuild';

// Every page carries the chart library, and so has to carry these.
const NOTICES = ['echarts/NOTICE', 'echarts/LICENSE', 'echarts/licenses/LICENSE-d3', 'zrender/LICENSE'];

/** @param {string} runner The runner's folder. */
export function buildPage(runner) {
  /** @param {string} notice */
  const textOf = (notice) => {
    const [name, ...path] = notice.split('/');
    return readFileSync(new URL(path.join('/'), import.meta.resolve(`${name}/package.json`)), 'utf8');
  };
  const notices = NOTICES.map((notice) => `${notice}:\n${textOf(notice)}`).join('\n');
  buildSync({
    entryPoints: ['main.ts', 'style.css'].map((name) => join(runner, 'page', name)),
    outdir: join(runner, 'dist', 'page'),
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'none',
    // A browser drops carriage returns before it hashes a script for the page's content policy.
    footer: { js: `/*\n${notices.replaceAll('*/', '* /').replace(/[ \r]+/g, ' ')}*/` },
  });
}

/** @param {string} runner */
export async function writeSchemas(runner) {
  const { JSON_SCHEMAS } = await import(pathToFileURL(join(runner, 'dist', 'documents', 'json-schemas.js')).href);
  const folder = join(runner, 'dist', 'schemas');
  mkdirSync(folder);
  for (const [name, schemaOf] of JSON_SCHEMAS) {
    writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(schemaOf(), null, 2)}\n`);
  }
}

/**
 * Puts every kind's definition into kinds.js. Each measured process loads it, and pays for each module that it loads.
 * @param {string} runner
 */
export async function inlineKinds(runner) {
  const folder = join(runner, 'dist', 'kinds');
  const file = join(folder, 'kinds.js');
  /** @param {import('esbuild').OnResolveArgs} request */
  const keepLazy = ({ kind, path, resolveDir }) =>
    kind === 'dynamic-import'
      ? { path: `./${relative(folder, join(resolveDir, path)).replaceAll(sep, '/')}`, external: true }
      : undefined;
  await build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    plugins: [{ name: 'keep-lazy', setup: (bundler) => bundler.onResolve({ filter: /^\./ }, keepLazy) }],
  });
}
