// Deno reads TypeScript itself. A module that it cannot link, such as one that uses tsconfig.json's paths, is bundled,
// and so is one that needs stand-ins.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { standIns } from '../stand-ins.js';
import { ownEntry } from './locate.js';
import { esbuild } from './tools.js';

/** The library stays outside, as bundling would turn its constants into variables. */
const ownEntries: Plugin = {
  name: 'own-entries',
  setup(bundler) {
    // Deno's named imports would miss the guard that frameworks/surroundings.ts puts on writing.
    bundler.onResolve({ filter: /^(node:)?fs(\/promises)?$/ }, ({ path }) => ({ path, namespace: 'fs' }));
    bundler.onLoad({ filter: /./, namespace: 'fs' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('fs')${path.endsWith('promises') ? '.promises' : ''};`,
    }));
    bundler.onResolve({ filter: /^\w+$/ }, ({ path, kind }) => {
      if (!Object.hasOwn(standIns, path)) return undefined;
      const url = new URL(`../../${standIns[path]}`, import.meta.url);
      return { path: kind === 'require-call' ? fileURLToPath(url) : url.href, external: true };
    });
    bundler.onResolve({ filter: /^@?container-advisor(\/containers)?$/ }, async (request) => {
      const { path, kind, resolveDir, pluginData } = request;
      if (pluginData) return undefined;
      const isRequired = kind === 'require-call';
      const installed = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      const file = installed.path || ownEntry(path, isRequired ? 'cjs' : 'esm');
      return file ? { path: isRequired ? file : pathToFileURL(file).href, external: true } : undefined;
    });
  },
};

/** Gives the URL of the bundle, which the first worker of a run makes and the later ones find. */
export async function bundledForDeno(file: string): Promise<string> {
  const name = createHash('sha256')
    .update(JSON.stringify([file, standIns]))
    .digest('hex');
  const outfile = join(process.env.CONTAINER_ADVISOR_SCRATCH!, `${name}.mjs`);
  if (!existsSync(outfile)) {
    const url = JSON.stringify(pathToFileURL(file).href);
    const { outputFiles } = await esbuild().build({
      ...{ entryPoints: [file], absWorkingDir: dirname(file), outfile, write: false, logLevel: 'silent' },
      ...{ bundle: true, platform: 'node', format: 'esm', target: 'es2022', sourcemap: 'inline' },
      external: ['npm:*', 'jsr:*'],
      define: { 'import.meta.url': url },
      banner: { js: `const require = process.getBuiltinModule('node:module').createRequire(${url});` },
      plugins: [ownEntries],
    });
    const partial = `${outfile}.${randomUUID()}`;
    writeFileSync(partial, outputFiles![0].contents);
    renameSync(partial, outfile);
  }
  return pathToFileURL(outfile).href;
}
