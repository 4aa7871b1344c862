// Bundles a user's module or an npm package for a browser, as the user's own build would.
import { createRequire, isBuiltin } from 'node:module';
import { basename, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { type BuildFailure, build, type Plugin } from 'esbuild';
import { messageOf } from '../../../base/errors.js';
import { ownEntry } from '../../../candidates/loader/locate.js';
import { shownFile } from '../../../candidates/loader/place.js';
import { isInstalled } from '../../../candidates/loader/tools.js';
import { Failed } from '../../failure.js';

const DIST: string = fileURLToPath(new URL('../../../', import.meta.url));
const API: string = join(DIST, 'index.js');

export interface BundleEntry {
  /** A file's path, or what a module in `folder` imports. */
  readonly name: string;
  readonly folder: string;
  /** Our own modules that stand in for packages, by their paths in `dist`. */
  readonly standIns?: Readonly<Record<string, string>>;
}

export interface Bundle {
  readonly code: string;
  /** Such as `my-map.ts:12`, if that part of the bundle is the user's own code. */
  placeOf(line: number, column: number): string | undefined;
}

export function needsNode(how: string): Failed {
  return new Failed({ cause: 'unsupported', message: `needs Node’s APIs, which a browser lacks: ${how}` });
}

/** Node's entry of a package is not always the one for browsers, so a file that is one is asked for by name again. */
function nameFor(file: string): string {
  const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(file.replaceAll(sep, '/'))?.[1];
  try {
    return name !== undefined && createRequire(file).resolve(name) === file ? name : file;
  } catch {
    return file;
  }
}

/** Keeps the library out of the bundle, which would turn its constants into variables. `require` needs it inside. */
function ownModules({ standIns = {} }: BundleEntry, urlOf: (file: string) => string): Plugin {
  return {
    name: 'own-modules',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const isRequired = kind === 'require-call';
        if (Object.hasOwn(standIns, path)) {
          const file = join(DIST, standIns[path]);
          return isRequired ? { path: file, namespace: 'required' } : { path: urlOf(file), external: true };
        }
        if (path === 'container-advisor') return { path: API };
        if (!/^(container-advisor|@container-advisor)\/containers$/.test(path)) return undefined;
        const installed = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
        const file = installed.path || ownEntry(path, isRequired ? 'cjs' : 'esm');
        if (file === undefined) return undefined;
        return isRequired ? { path: file } : { path: urlOf(file), external: true };
      });
      // What the API loads on demand needs Node, and a module that only defines something never asks for it.
      bundler.onResolve({ filter: /^\./ }, ({ path, kind, importer }) =>
        importer === API && kind === 'dynamic-import' ? { path, external: true } : undefined,
      );
      bundler.onResolve({ filter: /./, namespace: 'required' }, ({ path }) => ({ path, external: true }));
      bundler.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
        contents: `import * as all from ${JSON.stringify(urlOf(path))}; module.exports = Reflect.get(all, 'module.exports') ?? all;`,
      }));
    },
  };
}

function failureOf(error: unknown): Failed {
  const errors = (error as Partial<BuildFailure>).errors ?? [];
  const placeOf = ({ location }: (typeof errors)[number]): string =>
    location ? `${shownFile(resolve(location.file))}:${location.line}` : 'it';
  for (const each of errors) {
    const name = /^Could not resolve "(.+)"$/.exec(each.text)?.[1];
    if (name && isBuiltin(name)) return needsNode(`${placeOf(each)} imports ${name}`);
  }
  const why = errors.length > 0 ? `${placeOf(errors[0])}: ${errors[0].text}` : messageOf(error);
  return new Failed({ cause: 'unsupported', message: `cannot be bundled for a browser: ${why}` });
}

/** `urlOf` gives the address of a module that stays outside. Rejects with `Failed`. */
export async function bundle(entry: BundleEntry, urlOf: (file: string) => string): Promise<Bundle> {
  const { name, folder } = entry;
  const isFile = isAbsolute(name);
  const { outputFiles } = await build({
    entryPoints: [isFile ? nameFor(name) : name],
    absWorkingDir: folder,
    outfile: join(folder, `${basename(name)}.js`),
    write: false,
    bundle: true,
    platform: 'browser',
    // Our own modules are written for the entries that Node gives them.
    ...(!isFile && { mainFields: ['browser', 'main'], conditions: ['require'] }),
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    plugins: [ownModules(entry, urlOf)],
  }).catch((error) => {
    for (const { location } of (error as Partial<BuildFailure>).errors ?? [])
      if (location) location.file = resolve(folder, location.file);
    throw failureOf(error);
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  return {
    code: textOf('.js'),
    placeOf(line, column) {
      const place = originalPositionFor(new TraceMap(textOf('.js.map')), { line, column: column - 1 });
      const file = place.source && resolve(folder, decodeURI(place.source));
      return file && !isInstalled(file) ? `${shownFile(file)}:${place.line}` : undefined;
    },
  };
}
