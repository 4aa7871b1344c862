// What the runner's package holds beside its compiled code: the HTML report's script and style, and the JSON Schemas.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

// Every page carries the chart library, and so has to carry these.
const NOTICES = ['echarts/NOTICE', 'echarts/LICENSE', 'echarts/licenses/LICENSE-d3', 'zrender/LICENSE'];

export function buildPage(runner) {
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

export async function writeSchemas(runner) {
  const { JSON_SCHEMAS } = await import(pathToFileURL(join(runner, 'dist', 'documents', 'json-schemas.js')).href);
  const folder = join(runner, 'dist', 'schemas');
  mkdirSync(folder);
  for (const [name, schemaOf] of JSON_SCHEMAS) {
    writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(schemaOf(), null, 2)}\n`);
  }
}
